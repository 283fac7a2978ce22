/** @import { Run } from "./run.js" */
/** @import { Place, Verdict } from "./types.js" */

/**
 * Reads `#step=2` or `#event=17`. What the run does not have gives the first step.
 *
 * @param {Run} run
 * @param {string} hash
 * @returns {Place}
 */
export function placeOf(run, hash) {
  const fields = new URLSearchParams(hash.slice(1));
  const position = run.positionOf(Number(fields.get("event") ?? Number.NaN));
  if (position !== undefined) return { step: run.stepOf(position), position };
  const step = Number(fields.get("step")) - 1;
  return { step: run.steps[step] ? step : 0 };
}

/** @param {number} step counted from 0 */
export function linkToStep(step) {
  return `#step=${step + 1}`;
}

/**
 * @param {Run} run
 * @param {number} position
 */
export function linkToEvent(run, position) {
  return `#event=${run.events[position].id}`;
}

/** @param {Verdict} verdict */
export function linkToVerdict(verdict) {
  return verdict.event === undefined ? linkToStep(verdict.step) : `#event=${verdict.event}`;
}
