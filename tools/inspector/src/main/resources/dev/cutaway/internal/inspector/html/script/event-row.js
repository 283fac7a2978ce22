import { element } from "./dom.js";
import { lifelines } from "./lanes.js";
import { linkToEvent } from "./place.js";
import { colourOf } from "./process-chip.js";

/** @import { Lane } from "./lanes.js" */
/** @import { Run } from "./run.js" */
/** @import { TraceEvent } from "./types.js" */

/**
 * One event across the lanes: an arrow for a message, and a mark on a lifeline for anything else.
 *
 * @param {Run} run
 * @param {number} position
 * @param {Lane[]} lanes
 * @param {boolean} selected
 */
export function eventRow(run, position, lanes, selected) {
  const event = run.events[position];
  const subject = subjectOf(event);
  /** @param {string | undefined} name */
  const centre = (name) => (lanes.findIndex((lane) => lane.name === name) + 0.5) / lanes.length;
  const from = centre(subject);
  const to = centre(event.to);
  const isArrow = to > 0 && to !== from;
  return element(
    "a",
    {
      class: `event kind-${event.kind} depth-${event.depth}`,
      href: linkToEvent(run, position),
      "aria-current": selected && "true",
      tabindex: selected ? 0 : -1,
    },
    lifelines(lanes, position),
    element("span", { class: "unseen" }, event.to ? `${subject} to ${event.to}: ` : `${subject}: `),
    isArrow ? arrow(event, from, to) : mark(event, subject, from),
  );
}

/**
 * The browser reports a process's birth and death, but they belong on that process's own line.
 *
 * @param {TraceEvent} event
 */
export function subjectOf(event) {
  const aboutProcess = event.kind === "state" && event.name.startsWith("Process");
  return aboutProcess ? String(event.data?.process ?? event.process) : event.process;
}

/**
 * @param {TraceEvent} event
 * @param {number} from as a share of the diagram's width
 * @param {number} to
 */
function arrow(event, from, to) {
  const name =
    event.caption?.includes(event.name) === false &&
    element("span", { class: "name" }, element("span", {}, event.name));
  return element(
    "span",
    { class: "message", "--left": Math.min(from, to), "--width": Math.abs(to - from) },
    element("span", { class: "slide" }, label(event), name),
    element("span", { class: `arrow ${to > from ? "rightward" : "leftward"}` }),
  );
}

/**
 * @param {TraceEvent} event
 * @param {string} subject
 * @param {number} at as a share of the diagram's width
 */
function mark(event, subject, at) {
  const fatal = event.name === "ProcessExited";
  return element(
    "span",
    { class: `remark ${at > 0.5 ? "before" : "after"}`, "--at": at },
    element("span", { class: `mark tinted ${fatal ? "end" : ""}`, ...colourOf(subject) }),
    label(event),
  );
}

/** @param {TraceEvent} event */
function label(event) {
  return element(
    "span",
    { class: "label" },
    element("span", { class: "caption" }, event.caption ?? event.name),
    event.why && element("span", { class: "why" }, event.why),
  );
}
