/** @import { Run } from "./run.js" */
/** @import { Filter, Place } from "./types.js" */

/**
 * The positions of the step's events that the diagram shows. The selected event is always among them.
 *
 * @param {Run} run
 * @param {Place} place
 * @param {Filter} filter
 */
export function shownEvents(run, place, filter) {
  const { start, end } = run.steps[place.step];
  const shown = [];
  for (let position = start; position < end; position++) {
    if (position === place.position || passes(run, position, filter)) shown.push(position);
  }
  return shown;
}

/**
 * A search looks at every event, however deep it is folded.
 *
 * @param {Run} run
 * @param {number} position
 * @param {Filter} filter
 */
function passes(run, position, filter) {
  const event = run.events[position];
  if (filter.process && event.process !== filter.process && event.to !== filter.process) return false;
  if (filter.query) return run.mentions(position, filter.query);
  return event.depth <= filter.depth || filter.unfolded.has(position);
}
