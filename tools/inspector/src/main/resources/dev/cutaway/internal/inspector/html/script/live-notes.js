import { counted } from "./text.js";

/** @import { Draft, LiveBrowser } from "./live-types.js" */
/** @import { RunData } from "./types.js" */

/**
 * Where the scenario's text and the running browser differ, and what else a person should know.
 *
 * @param {Draft} draft
 * @param {LiveBrowser} browser
 */
export function notesOn(draft, browser) {
  const latest = browser.run.steps.length - 1;
  const remark = browser.run.verdicts.find(
    ({ step, level, unmet }) => step === latest && (unmet || level === "problem" || level === "warning"),
  );
  const cancelsPicker = browser.run.events
    .slice(browser.run.steps[latest]?.start)
    .some(({ name, data }) => name === "FilePicker" && data?.reason === "Cancelled");
  const notes = [
    ...draft.doubts,
    draft.hidesPassword && "A password typed for a real server is left out of the scenario and of Save.",
    browser.replays && "This is a replay: real servers get no request until you choose Run and send again.",
    draft.unplayed > 0 && `A step failed, so the scenario's last ${counted(draft.unplayed, "step")} did not run.`,
    draft.waiting > 0 &&
      `${counted(draft.waiting, "step")} made by hand will join the text once its mistake is mended.`,
    draft.edited && "The text has changes that have not run.",
    cancelsPicker &&
      "The file picker was cancelled. To choose a file, give the step the keys disk and pick under Edit.",
    remark && `${remark.label}. ${remark.text}`,
  ];
  return notes.filter(Boolean).join(" ");
}

/**
 * Browsing by hand repeats itself, so the latest note of each kind stands for the earlier ones.
 *
 * @param {RunData} run
 * @returns {RunData}
 */
export function withNotesFolded(run) {
  const verdicts = run.verdicts.flatMap((verdict) => {
    if (verdict.level !== "note") return [verdict];
    const kind = run.verdicts.filter(({ label }) => label === verdict.label);
    const earlier = kind.slice(0, -1).map(({ step, text }) => `Step ${step + 1}: ${text}`);
    return verdict === kind.at(-1) ? [{ ...verdict, folded: [...verdict.folded, ...earlier] }] : [];
  });
  return { ...run, verdicts };
}
