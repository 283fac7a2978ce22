import { element } from "./dom.js";
import { eventRow } from "./event-row.js";
import { laneHeads, lanesOf } from "./lanes.js";
import { linkToEvent } from "./place.js";
import { clockTime, counted } from "./text.js";

/** @import { Run } from "./run.js" */
/** @import { Place } from "./types.js" */

// Only one page of rows is in the document at a time, so a long step costs no more than a short one.
const ROWS_IN_A_PAGE = 300;
const MOST_LANES_THAT_FIT = 9;

/**
 * The sequence diagram of one step.
 *
 * @param {Run} run
 * @param {Place} place
 * @param {number[]} shown the positions to draw
 * @param {((from: number, until: number) => void) | undefined} unfold shows the events between two rows
 */
export function diagram(run, place, shown, unfold) {
  const step = run.steps[place.step];
  const selected = place.position === undefined ? 0 : shown.indexOf(place.position);
  const first = selected - (selected % ROWS_IN_A_PAGE);
  const page = shown.slice(first, first + ROWS_IN_A_PAGE);
  const later = shown.length - first - page.length;
  const lanes = lanesOf(run, step, page);

  const rows = page.map((position, index) => {
    const previous = shown[first + index - 1];
    const foldedFrom = previous === undefined ? step.start : previous + 1;
    const { time } = run.events[position];
    const clockMoved = index === 0 || clockTime(time) !== clockTime(run.events[previous].time);
    return element(
      "li",
      {},
      unfold && foldedFrom < position && foldButton(position - foldedFrom, () => unfold(foldedFrom, position)),
      clockMoved && element("span", { class: "time" }, clockTime(time)),
      eventRow(run, position, lanes, position === place.position),
    );
  });
  if (place.position === undefined) rows[0]?.querySelector("a")?.setAttribute("tabindex", "0");

  return element(
    "div",
    { class: `diagram ${lanes.length > MOST_LANES_THAT_FIT ? "crowded" : ""}`, "--lanes": lanes.length },
    laneHeads(lanes),
    first > 0 && pageLink(run, shown[first - 1], counted(first, "earlier event")),
    element("ol", { class: "rows", "aria-label": "Events" }, rows),
    later > 0 && pageLink(run, shown[first + page.length], counted(later, "later event")),
  );
}

/**
 * @param {number} count
 * @param {() => void} unfold
 */
function foldButton(count, unfold) {
  const purpose = `Show ${counted(count, "folded event")}`;
  return element(
    "button",
    { class: "fold", title: purpose, "aria-label": purpose, tabindex: -1, onclick: unfold },
    `+${count}`,
  );
}

/**
 * @param {Run} run
 * @param {number} position
 * @param {string} text
 */
function pageLink(run, position, text) {
  return element("a", { class: "more", href: linkToEvent(run, position) }, text);
}
