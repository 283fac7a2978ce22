import { AddressBar } from "./address-bar.js";
import { element, pageData } from "./dom.js";
import { Editor } from "./editor.js";
import { Inspector } from "./inspector.js";
import { LiveServer } from "./live-server.js";
import { linkToStep } from "./place.js";
import { Run } from "./run.js";

/** @import { LiveAnswer, RunData } from "./types.js" */

const server = new LiveServer(show);
const addressBar = new AddressBar((step) => server.play(step));
const editor = new Editor((source, send) => server.restart(source, send));
const problem = element("p", { class: "live-error", role: "alert" });
const replayNote = element(
  "p",
  { class: "live-note quiet", role: "status", hidden: true },
  "This is a replay: servers that were reached before get no request. To reach them, choose Edit, then Run and send again.",
);
const editButton = element("button", { "aria-expanded": "false", onclick: toggleEditor }, "Edit");
const saveLink = element("a", { href: server.scenarioUrl, download: "scenario.yaml" }, "Save");

document.body.append(
  element(
    "div",
    { class: "live" },
    element("div", { class: "controls" }, addressBar.node, editButton, saveLink),
    problem,
    replayNote,
  ),
  editor.node,
);

/** @type {LiveAnswer & { run: RunData }} */
const first = pageData();
if (!location.hash) history.replaceState(null, "", linkToStep(first.run.steps.length - 1));
const inspector = new Inspector(first.run, { processAction: killButton, play: (step) => server.play(step) });
showControls(first);

/** @param {Partial<LiveAnswer>} answer */
function show(answer) {
  if (answer.run) inspector.replaceRun(answer.run);
  showControls(answer);
}

/** @param {Partial<LiveAnswer>} answer */
function showControls({ run, source, error, hasServers, replays }) {
  problem.textContent = error?.message ?? "";
  if (run) addressBar.show(new Run(run).stateAt(run.events.length - 1));
  if (replays !== undefined) replayNote.hidden = !replays;
  if (hasServers !== undefined) editor.offerSending(hasServers);
  if (source !== undefined) editor.offer(source);
  if (error?.line === undefined) return;
  if (editor.node.hidden) toggleEditor();
  editor.markError(error.line);
}

function toggleEditor() {
  editor.node.hidden = !editor.node.hidden;
  editButton.ariaExpanded = String(!editor.node.hidden);
  if (!editor.node.hidden) scrollTo(0, 0);
}

/** @param {string} process */
function killButton(process) {
  // The browser process is the server itself.
  if (process === "B") return undefined;
  return element(
    "button",
    { class: "kill", "aria-label": `Kill ${process}`, onclick: () => server.play({ kill: process }) },
    "Kill",
  );
}
