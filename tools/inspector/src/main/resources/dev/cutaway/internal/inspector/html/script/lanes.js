import { element } from "./dom.js";
import { colourOf, processChip } from "./process-chip.js";
import { shortSite } from "./text.js";

/** @import { Run } from "./run.js" */
/** @import { Step } from "./types.js" */
/** @typedef {{ name: string, type: string, role: string, born: number, died: number }} Lane */

// The browser stands between the network and the renderers, since it talks to both.
const TYPE_ORDER = ["network", "browser", "renderer"];
const MOST_LANES_WITH_IDLE_ONES = 8;

/**
 * The processes that live during a step. In a crowd, only those that take part in the shown events.
 *
 * @param {Run} run
 * @param {Step} step
 * @param {number[]} shown
 * @returns {Lane[]}
 */
export function lanesOf(run, step, shown) {
  const busy = new Set(shown.flatMap((position) => [run.events[position].process, run.events[position].to]));
  const lanes = [...run.processes.keys()].map((name) => laneOf(run, name, step));
  const living = lanes.filter((lane) => busy.has(lane.name) || (lane.born < step.end && lane.died >= step.start));
  const kept = living.length > MOST_LANES_WITH_IDLE_ONES ? living.filter((lane) => busy.has(lane.name)) : living;
  return kept.sort((one, other) => rank(one.type) - rank(other.type));
}

/** @param {string} type */
function rank(type) {
  return TYPE_ORDER.includes(type) ? TYPE_ORDER.indexOf(type) : TYPE_ORDER.length;
}

/**
 * @param {Run} run
 * @param {string} name
 * @param {Step} step
 * @returns {Lane}
 */
function laneOf(run, name, step) {
  const type = run.processes.get(name)?.type ?? "";
  const spans = run.data.timeline.processes.filter((span) => span.value.name === name);
  return {
    name,
    type,
    role: roleAt(run, name, step.end),
    born: spans[0]?.from ?? -1,
    died: spans.find((span) => span.value.exit)?.from ?? Number.POSITIVE_INFINITY,
  };
}

/**
 * A process's role after the events before this position.
 *
 * @param {Run} run
 * @param {string} name
 * @param {number} end
 */
export function roleAt(run, name, end) {
  const { processes, hosts } = run.data.timeline;
  const lock = processes.findLast((span) => span.value.name === name && span.from < end)?.value.lock;
  const hasHosted = hosts.some((span) => span.value.process === name && span.from < end);
  const { type = "", role = type } = run.processes.get(name) ?? {};
  return roleOf(role, lock, hasHosted);
}

/**
 * What to call a process beside its name.
 *
 * @param {string} type or what the simulated browser calls that type
 * @param {string | undefined} lock
 * @param {boolean} inUse
 */
export function roleOf(type, lock, inUse) {
  if (lock) return shortSite(lock);
  if (type === "renderer") return inUse ? "unlocked" : "spare";
  return ["gpu", "cdm"].includes(type) ? type.toUpperCase() : type;
}

/** @param {Lane[]} lanes */
export function laneHeads(lanes) {
  const heads = lanes.map((lane) =>
    element("span", { class: "lane-head", title: lane.role }, processChip(lane.name), element("small", {}, lane.role)),
  );
  return element("div", { class: "lane-heads" }, heads);
}

/**
 * One row's piece of each lifeline. A line starts or ends at the middle of the row that tells of it.
 *
 * @param {Lane[]} lanes
 * @param {number} position
 */
export function lifelines(lanes, position) {
  const pieces = lanes.map((lane) =>
    element("i", { class: `tinted ${lifeAt(lane, position)}`, ...colourOf(lane.name) }),
  );
  return element("span", { class: "lifelines", "aria-hidden": "true" }, pieces);
}

/**
 * @param {Lane} lane
 * @param {number} position
 */
function lifeAt(lane, position) {
  if (position < lane.born || position > lane.died) return "absent";
  if (position === lane.born) return "born";
  return position === lane.died ? "dying" : "alive";
}
