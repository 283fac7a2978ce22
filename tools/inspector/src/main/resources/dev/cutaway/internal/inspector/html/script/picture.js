import { element, fill } from "./dom.js";
import { colourOf } from "./process-chip.js";

/** @import { Overlay, Picture } from "./types.js" */

/** @typedef {(step: Record<string, unknown>) => void} PlayInput */

const KINDS = { process: "Processes", layer: "Layers", tile: "Tiles", "non-fast-scrollable": "Non-fast-scrollable" };
const NAMED_KEYS = /^(Enter|Backspace|Delete|Home|End|Page(Up|Down)|Arrow.+)$/;

/** A burst of wheel events becomes one step. */
const WHEEL_PAUSE_MS = 150;

/** The front tab when a step ends, with outlines of how it was put together. In a live browser it takes input. */
export class PictureView {
  #image = element("img", { alt: "The front tab when the step ends", onload: () => this.#drawOverlays() });
  #outlines = element("div", { class: "outlines" });
  #legend = element("ul", { class: "legend" });
  #screen = element("div", { class: "screen" }, this.#image, this.#outlines);
  #toggles = Object.entries(KINDS).map(([kind, title]) => {
    const box = element("input", { type: "checkbox", onchange: () => this.#drawOverlays() });
    return { kind, box, label: element("label", {}, box, title) };
  });
  #enlarge = element("button", { onclick: () => this.#toggleSize() }, "Enlarge");

  /** @type {Overlay[]} */
  #overlays = [];
  /** @type {PlayInput | undefined} */
  #play;
  #wheel = { pixels: 0, timer: 0 };

  node = element(
    "div",
    { class: "picture" },
    this.#screen,
    element(
      "div",
      { class: "toggles" },
      this.#toggles.map((toggle) => toggle.label),
      this.#enlarge,
    ),
    this.#legend,
  );

  constructor() {
    this.#screen.addEventListener("click", (event) => this.#play?.({ click: this.#pointOf(event) }));
    this.#screen.addEventListener("keydown", (event) => this.#press(event));
    this.#screen.addEventListener("wheel", (event) => this.#turnWheel(event), { passive: false });
  }

  /**
   * @param {Picture} picture
   * @param {PlayInput} [play]
   */
  show(picture, play) {
    this.#overlays = picture.overlays;
    this.#play = play;
    this.#screen.tabIndex = play ? 0 : -1;
    this.#screen.classList.toggle("takes-input", Boolean(play));
    if (this.#image.src === picture.url) this.#drawOverlays();
    else this.#image.src = picture.url;
  }

  #drawOverlays() {
    const chosen = this.#overlays.filter(({ kind }) => this.#toggles.some((on) => on.kind === kind && on.box.checked));
    const { naturalWidth, naturalHeight } = this.#image;
    const outlines = chosen.map((overlay) =>
      element(
        "div",
        {
          class: `tinted ${overlay.kind}`,
          title: `${overlay.process} ${overlay.label}`,
          ...colourOf(overlay.process),
          "--x": overlay.x / naturalWidth,
          "--y": overlay.y / naturalHeight,
          "--width": overlay.width / naturalWidth,
          "--height": overlay.height / naturalHeight,
        },
        overlay.kind === "process" && element("span", {}, `${overlay.process} · ${overlay.label}`),
      ),
    );
    fill(this.#outlines, outlines);
    const explained = chosen.filter(({ kind }) => kind === "layer" || kind === "non-fast-scrollable");
    const lines = new Set(explained.map(({ process, label }) => `${process} ${label}`));
    fill(
      this.#legend,
      [...lines].map((line) => element("li", {}, line)),
    );
  }

  #toggleSize() {
    this.#enlarge.textContent = this.node.classList.toggle("enlarged") ? "Shrink" : "Enlarge";
  }

  /** @param {MouseEvent} event */
  #pointOf(event) {
    const shown = this.#image.getBoundingClientRect();
    const scale = this.#image.naturalWidth / shown.width;
    const along = (/** @type {number} */ offset) => Math.max(0, Math.floor(offset * scale));
    return `${along(event.clientX - shown.left)},${along(event.clientY - shown.top)}`;
  }

  /** Tab and Escape stay with the inspector, so that the keyboard can always leave the picture. */
  #press(/** @type {KeyboardEvent} */ event) {
    const isKnown = [...event.key].length === 1 || NAMED_KEYS.test(event.key);
    const selectsAll = (event.ctrlKey || event.metaKey) && event.key === "a";
    const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
    if (!this.#play || !isKnown || (isShortcut && !selectsAll)) return;
    event.preventDefault();
    event.stopPropagation();
    this.#play({ press: (selectsAll ? "Control+" : "") + (event.key === " " ? "Space" : event.key) });
  }

  /** @param {WheelEvent} event */
  #turnWheel(event) {
    if (!this.#play) return;
    event.preventDefault();
    const over = this.#pointOf(event);
    this.#wheel.pixels += event.deltaY;
    clearTimeout(this.#wheel.timer);
    this.#wheel.timer = setTimeout(() => {
      this.#play?.({ scroll: Math.round(this.#wheel.pixels), over });
      this.#wheel.pixels = 0;
    }, WHEEL_PAUSE_MS);
  }
}
