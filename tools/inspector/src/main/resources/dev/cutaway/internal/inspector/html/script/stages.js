import { element } from "./dom.js";
import { linkToEvent } from "./place.js";
import { processChip } from "./process-chip.js";

/** @import { Run } from "./run.js" */
/** @import { Step } from "./types.js" */

/** In the order in which a browser's frame passes through them. */
const THREADS = ["main", "compositor", "raster", "display"];

const LATE_RASTER =
  "A browser rasters right after Commit. Cutaway puts off Raster and Draw until a screenshot needs pixels, " +
  "so they come last in the trace.";

/**
 * How often each stage of the rendering pipeline ran in a step: one line for each frame on each thread.
 *
 * @param {Run} run
 * @param {Step} step
 */
export function stageLines(run, step) {
  /** @type {Map<string, { process: string, place: string, rank: number, stages: Map<string, number[]> }>} */
  const lines = new Map();
  for (let position = step.start; position < step.end; position++) {
    const { kind, name, process, data = {} } = run.events[position];
    if (kind !== "stage") continue;
    const place = [data.frame, data.thread].filter(Boolean).join(" ");
    const rank = THREADS.indexOf(String(data.thread));
    const line = lines.get(process + place) ?? { process, place, rank, stages: new Map() };
    const stage = data.forced ? `forced ${name}` : name;
    if (!line.stages.has(stage)) line.stages.set(stage, []);
    line.stages.get(stage)?.push(position);
    lines.set(process + place, line);
  }
  const sorted = [...lines.values()].sort((one, other) => one.rank - other.rank);
  const rows = sorted.map(({ process, place, stages }) =>
    element(
      "p",
      { class: "stages" },
      processChip(process),
      element("span", { class: "quiet" }, place),
      [...stages].map(([stage, positions]) =>
        element(
          "a",
          { href: linkToEvent(run, positions[0]) },
          positions.length > 1 ? `${stage} ×${positions.length}` : stage,
        ),
      ),
    ),
  );
  const hasPixels = sorted.some(({ stages }) => stages.has("Raster") || stages.has("Draw"));
  return hasPixels ? [...rows, element("p", { class: "quiet" }, LATE_RASTER)] : rows;
}
