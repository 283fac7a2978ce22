import { element, fill } from "./dom.js";
import { subjectOf } from "./event-row.js";
import { FrameTree } from "./frame-tree.js";
import { roleOf } from "./lanes.js";
import { refill } from "./live-focus.js";
import { linkToEvent } from "./place.js";
import { processChip } from "./process-chip.js";

/** @import { LiveStep, Meters } from "./live-types.js" */
/** @import { Run } from "./run.js" */
/** @import { BrowserState, ProcessState, TabState } from "./types.js" */

const MEBIBYTE = 1024 * 1024;
const MOST_MESSAGES = 80;

/** What is behind the browser's walls right now: its processes, the front tab's frames, and the latest messages. */
export class Machinery {
  #rows = element("tbody");
  #frames = element("div", { class: "state" });
  #messages = element("ol", { class: "live-messages" });
  /** @type {{ pid: number, memory: HTMLTableCellElement, cpu: HTMLElement }[]} */
  #cells = [];
  /** @type {Meters} */
  #meters = {};
  #play;

  /** @param {(step: LiveStep) => void} play */
  constructor(play) {
    this.#play = play;
    const titles = ["Process and lock", "pid", "Memory", "CPU", "End"];
    const head = element(
      "tr",
      {},
      titles.map((title) => element("th", { scope: "col" }, title)),
    );
    const table = element("table", { class: "live-tasks" }, element("thead", {}, head), this.#rows);
    this.node = element(
      "div",
      { class: "machinery" },
      pane("Task manager", table),
      pane("Frames of this tab", this.#frames),
      pane("Latest messages", this.#messages),
    );
  }

  /**
   * @param {Run} run
   * @param {BrowserState} state
   * @param {TabState | undefined} front
   */
  show(run, state, front) {
    const before = run.stateAt((run.steps.at(-1)?.start ?? 0) - 1);
    const longGone = new Set(before.processes.filter(({ exit }) => exit).map(({ name }) => name));
    /** @param {ProcessState} process */
    const isRenderer = ({ name }) => Number(run.processes.get(name)?.type === "renderer");
    const listed = state.processes.filter(({ name }) => !longGone.has(name));
    listed.sort((one, other) => isRenderer(one) - isRenderer(other));
    this.#cells = [];
    refill(
      this.#rows,
      listed.map((process) => this.#row(process, run, state)),
    );
    this.measure(this.#meters);
    fill(this.#frames, front ? new FrameTree(state).ofTab(front) : []);
    this.#showMessages(run);
  }

  /** @param {Meters} meters */
  measure(meters) {
    this.#meters = meters;
    for (const { pid, memory, cpu } of this.#cells) {
      const { memoryBytes, cpuPercent, ended = false } = meters[pid] ?? {};
      const size = memoryBytes === undefined ? "–" : `${Math.round(memoryBytes / MEBIBYTE)} MB`;
      memory.textContent = ended ? "has ended" : size;
      memory.colSpan = ended ? 2 : 1;
      cpu.hidden = ended;
      memory.parentElement?.classList.toggle("gone", ended);
      memory.parentElement?.querySelector(".kill")?.toggleAttribute("hidden", ended);
      cpu.textContent = cpuPercent === undefined ? "–" : `${cpuPercent} %`;
    }
  }

  /**
   * @param {ProcessState} process
   * @param {Run} run
   * @param {BrowserState} state
   */
  #row({ name, lock, exit, hung }, run, state) {
    const { type = "", role = type, pid = 0 } = run.processes.get(name) ?? {};
    const inUse = Boolean(exit) || state.hosts.some((host) => host.process === name);
    const sharesJvm = this.#cells.some((cell) => cell.pid === pid);
    const meters = { pid, memory: element("td"), cpu: element("td") };
    if (!exit && !sharesJvm) this.#cells.push(meters);
    const onclick = () => this.#play({ kill: name });
    const kill = element("button", { class: "kill", "aria-label": `Kill ${name}`, "data-key": name, onclick }, "Kill");
    return element(
      "tr",
      { class: exit && "gone" },
      element("th", { scope: "row" }, processChip(name), " ", roleOf(role, lock, inUse), hung && " (hung)"),
      element("td", {}, String(pid)),
      exit || sharesJvm ? element("td", { colspan: 2 }, exit ?? "counted in B") : [meters.memory, meters.cpu],
      // The browser process is the server itself.
      element("td", {}, !exit && name !== "B" && kill),
    );
  }

  /** @param {Run} run */
  #showMessages(run) {
    const lines = run.steps.slice(-MOST_MESSAGES).flatMap(({ title, start, end }) => {
      const positions = Array.from({ length: end - start }, (_, offset) => start + offset);
      const told = positions.filter((at) => run.events[at].kind !== "step" && run.events[at].depth === 0);
      const shown = told.length > 0 ? told : positions.filter((at) => run.events[at].kind === "message");
      return [title, ...shown];
    });
    const items = lines.slice(-MOST_MESSAGES).map((line) => {
      if (typeof line === "string") return element("li", { class: "step-title" }, line);
      const { to, name, caption } = run.events[line];
      const route = element("span", {}, processChip(subjectOf(run.events[line])), to && ["→", processChip(to)]);
      return element("li", {}, route, element("a", { href: linkToEvent(run, line), tabindex: -1 }, caption ?? name));
    });
    fill(this.#messages, items);
    this.showLatest();
  }

  showLatest() {
    this.#messages.parentElement?.scrollTo(0, this.#messages.scrollHeight);
  }
}

/** @type {(title: string, content: HTMLElement) => HTMLElement} */
const pane = (title, content) =>
  element(
    "div",
    { class: "pane" },
    element("h2", {}, title),
    element("div", { tabindex: 0, role: "group", "aria-label": title }, content),
  );
