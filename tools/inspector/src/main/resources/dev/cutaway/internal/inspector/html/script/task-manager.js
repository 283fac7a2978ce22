import { element } from "./dom.js";
import { roleOf } from "./lanes.js";
import { processChip } from "./process-chip.js";

/** @import { Run } from "./run.js" */
/** @import { BrowserState, ProcessState } from "./types.js" */

const MEGABYTE = 1024 * 1024;

/**
 * The living processes, and those that died in the step.
 *
 * @param {Run} run
 * @param {BrowserState} state
 * @param {BrowserState} before the state when the step began
 */
export function taskManager(run, state, before) {
  const longGone = new Set(before.processes.filter((process) => process.exit).map((process) => process.name));
  const hosts = Map.groupBy(state.hosts, (host) => host.process);
  const measured = run.data.processes.some((process) => process.memoryBytes);

  /** @param {ProcessState} process */
  const row = ({ name, lock, exit }) => {
    const { type = "", role = type, pid, memoryBytes } = run.processes.get(name) ?? {};
    const frames = hosts.get(name)?.length;
    return element(
      "tr",
      { class: exit && "gone" },
      element("th", { scope: "row" }, processChip(name), " ", roleOf(role, lock, Boolean(frames || exit))),
      element("td", {}, String(pid ?? "")),
      element("td", {}, exit ?? String(frames ?? "")),
      measured && element("td", {}, memoryBytes && !exit ? `${Math.round(memoryBytes / MEGABYTE)} MB` : ""),
    );
  };
  const titles = ["Process and lock", "pid", "Frames", measured && "Memory"];
  const head = element(
    "tr",
    {},
    titles.map((title) => title && element("th", { scope: "col" }, title)),
  );
  /** @param {ProcessState} process */
  const isRenderer = (process) => Number(run.processes.get(process.name)?.type === "renderer");
  const listed = state.processes
    .filter((process) => !longGone.has(process.name))
    .sort((one, other) => isRenderer(one) - isRenderer(other));
  return element("table", { class: "tasks" }, element("thead", {}, head), element("tbody", {}, listed.map(row)));
}
