import { AddressBar } from "./address-bar.js";
import { element, pageData } from "./dom.js";
import { Editor } from "./editor.js";
import { Inspector } from "./inspector.js";
import { LiveDialog } from "./live-dialog.js";
import { Machinery } from "./live-machinery.js";
import { notesOn, withNotesFolded } from "./live-notes.js";
import { PauseBar } from "./live-pause.js";
import { LiveScreen } from "./live-screen.js";
import { LiveServer } from "./live-server.js";
import { TabStrip } from "./live-tabs.js";
import { linkToStep } from "./place.js";
import { Run } from "./run.js";

/** @import { LiveState, LiveStep } from "./live-types.js" */
/** @import { TabState } from "./types.js" */

/** @type {LiveState} */
const state = pageData();
/** @type {TabState | undefined} */
let front;
let showsNewTab = false;
let connected = true;

const server = new LiveServer();
const tabs = new TabStrip(play, showNewTab);
const addressBar = new AddressBar(play);
const screen = new LiveScreen((step) => play({ ...step, tab: front?.tab }), say);
const dialog = new LiveDialog(async (reply) => say((await server.post("/reply", reply)).error?.message));
const pauseBar = new PauseBar(play);
const machinery = new Machinery(play);
const editor = new Editor(server, runAgain);
const problem = element("p", { class: "live-error", role: "alert" });
const notes = element("p", { class: "live-note", role: "status" });
const command = element("p", { class: "live-command" });
const editButton = element("button", { "aria-expanded": "false", onclick: toggleEditor }, "Edit");

const view = element(
  "section",
  { class: "live", "aria-label": "Live browser" },
  element(
    "div",
    { class: "window" },
    tabs.node,
    addressBar.node,
    element("div", { class: "viewport" }, screen.node, dialog.node),
    pauseBar.node,
    element("div", { class: "live-status", tabindex: 0, role: "group", "aria-label": "Status" }, problem, notes),
  ),
  element(
    "div",
    { class: "beside" },
    element(
      "div",
      { class: "controls" },
      element("strong", {}, "Cutaway"),
      editButton,
      element("a", { href: server.savedUrl, onclick: save }, "Save"),
      element("button", { onclick: () => view.nextElementSibling?.scrollIntoView() }, "Inspector ↓"),
    ),
    command,
    machinery.node,
    editor.node,
  ),
);
view.addEventListener("keydown", (event) => {
  // The inspector's keys are not for this part of the page.
  event.stopPropagation();
  if (event.key !== "F6") return;
  event.preventDefault();
  if (addressBar.node.contains(document.activeElement)) screen.focus();
  else addressBar.focus();
});
document.body.append(view);

if (!location.hash) history.replaceState(null, "", linkToStep(state.browser.run.steps.length - 1));
const inspector = new Inspector(withNotesFolded(state.browser.run), true);
show(state);
server.listen(show, showConnection);

/** @param {Partial<LiveState>} change */
function show(change) {
  const isNewRun = change.browser && JSON.stringify(change.browser.run) !== JSON.stringify(state.browser.run);
  Object.assign(state, change);
  if (isNewRun) {
    const { scrollX, scrollY } = window;
    inspector.replaceRun(withNotesFolded(state.browser.run));
    scrollTo(scrollX, scrollY);
  }
  if (change.browser) showBrowser();
  if (change.draft) editor.show(change.draft);
  if (change.question) dialog.show(change.question);
  if (change.meters) machinery.measure(change.meters);
  const text = notesOn(state.draft, state.browser);
  if (notes.textContent !== text) notes.textContent = text;
}

function showBrowser() {
  const run = new Run(state.browser.run);
  const now = run.stateAt(run.events.length - 1);
  front = showsNewTab ? undefined : now.tabs.find((tab) => tab.active);
  // A refused step has no picture, so the one before it stays.
  const pictured = run.steps.findLast(
    ({ picture, end }) => picture && run.stateAt(end - 1).tabs.find((tab) => tab.active)?.tab === front?.tab,
  );
  tabs.show(now, front);
  addressBar.show(front);
  screen.show(front && pictured?.picture?.url, front ? "This tab has drawn nothing yet." : "Type an address above.");
  pauseBar.show(state.browser.paused);
  machinery.show(run, now, front);
  editor.offerSending(state.browser.hasServers);
  command.hidden = !state.browser.command;
  if (!command.hasChildNodes())
    command.append("To replay the saved file: ", element("code", {}, state.browser.command));
}

/** @param {boolean} shown */
function showNewTab(shown) {
  showsNewTab = shown;
  showBrowser();
  if (shown) addressBar.focus();
}

/** @param {boolean} isConnected */
function showConnection(isConnected) {
  if (connected === isConnected) return;
  connected = isConnected;
  view.classList.toggle("disconnected", !connected);
  if (connected) editor.settle();
  else show({ meters: {}, question: {} });
  say();
}

/** @param {string} [text] */
function say(text = "") {
  problem.textContent = connected ? text : "The server has gone, so this is its last state. Save still gives the text.";
}

/**
 * @param {LiveStep} step
 * @returns {Promise<boolean>} whether it could be done
 */
function play(step) {
  const request = pauseBar.apply(step);
  return new Promise((resolve) =>
    server.inTurn(async () => {
      const { error } = await server.post("/step", request);
      say(error?.message);
      if (!error && showsNewTab && ("open" in step || "wait" in step)) showNewTab(false);
      resolve(!error);
    }),
  );
}

/** @param {boolean} send whether real servers get the requests once more */
function runAgain(send) {
  server.inTurn(async () => {
    await editor.settle();
    const { error } = await server.post("/run", { ...editor.content, send });
    say(error?.message);
    editor.markError(error?.line);
    showNewTab(false);
  });
}

/** @param {Event} event */
async function save(event) {
  event.preventDefault();
  // The steps on their way belong in the file, but one that waits for a dialog's answer would hold it up.
  if (!state.question.id) await new Promise((resolve) => server.inTurn(async () => resolve(undefined)));
  await editor.settle();
  const { file = new File([editor.content.text], "scenario.yaml"), problem } = await server.saved();
  say(problem && `${problem} Only the text was saved.`);
  const url = URL.createObjectURL(file);
  element("a", { href: url, download: file.name }).click();
  URL.revokeObjectURL(url);
}

function toggleEditor() {
  machinery.node.hidden = editor.node.hidden;
  editor.node.hidden = !editor.node.hidden;
  editButton.ariaExpanded = String(!editor.node.hidden);
  machinery.showLatest();
}
