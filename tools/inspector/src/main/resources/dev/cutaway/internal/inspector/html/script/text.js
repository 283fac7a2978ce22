import { element } from "./dom.js";

/**
 * A lesson's narration: blank lines part paragraphs, and backticks mark code.
 *
 * @param {string | undefined} text
 */
export function prose(text) {
  const paragraphs = (text ?? "").split(/\n\s*\n/).filter((paragraph) => paragraph.trim());
  return paragraphs.map((paragraph) => element("p", {}, withCode(paragraph)));
}

/** @param {string} text */
function withCode(text) {
  return text.split(/`([^`]+)`/).map((part, index) => (index % 2 ? element("code", {}, part) : part));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * A site without the scheme that nearly all sites have.
 *
 * @param {string} site
 */
export function shortSite(site) {
  return site.replace(/^https:\/\//, "");
}

/** @param {number} milliseconds */
export function clockTime(milliseconds) {
  return milliseconds < 10_000 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1000).toFixed(1)} s`;
}
