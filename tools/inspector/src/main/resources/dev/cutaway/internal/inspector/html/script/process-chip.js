import { element } from "./dom.js";

// Neighbours differ in more than red and green, and the name always stands beside the colour.
const RENDERER_HUES = [250, 60, 165, 330, 100, 295, 205, 25];

/**
 * The CSS properties that colour an element as a process. Only renderers have a hue.
 *
 * @param {string} name
 */
export function colourOf(name) {
  const number = /^R(\d+)$/.exec(name)?.[1];
  return number === undefined
    ? { "--hue": 260, "--vivid": 0.08 }
    : { "--hue": RENDERER_HUES[(Number(number) - 1) % RENDERER_HUES.length], "--vivid": 1 };
}

/**
 * @param {string} name
 * @param {"solid" | "outline"} look
 */
export function processChip(name, look = "solid") {
  return element("span", { class: `chip tinted ${look}`, ...colourOf(name) }, name);
}
