import { element } from "./dom.js";

/** @import { LiveStep } from "./live-types.js" */

const NAMED_KEYS = /^(Enter|Tab|Escape|Backspace|Delete|Insert|Home|End|Page(Up|Down)|Arrow.+|F\d|F1[0-2])$/;
const MODIFIERS = ["Control", "Alt", "Meta", "Shift"];
const BUTTONS = ["left", "middle", "right"];
const COMPOSING_KEY_CODE = 229;
const WORD_PAUSE_MS = 900;
const WHEEL_PAUSE_MS = 150;
const PIXELS_PER_LINE = 40;

/** The front tab's picture, which turns the mouse and the keyboard into steps. */
export class LiveScreen {
  #image = element("img", { alt: "The front tab", draggable: "false" });
  #empty = element("p", { class: "quiet" });
  #hint = element("span", { id: "page-hint", class: "page-hint" });
  /** It has the keyboard for the picture, since dead keys and input methods compose only in a field. */
  #keys = element("input", {
    "aria-label": "Page",
    "aria-describedby": "page-hint",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
  });
  /** Tab goes to the page only once the person has entered it, so that the keyboard can also pass it by. */
  #entered = false;
  #word = "";
  #wheel = { pixels: 0, over: "" };
  #timer = 0;
  #play;
  #say;

  node = element(
    "div",
    { class: "live-screen", role: "application", "aria-label": "Front tab" },
    this.#keys,
    this.#image,
    this.#empty,
    this.#hint,
  );

  /**
   * @param {(step: LiveStep) => void} play
   * @param {(text: string) => void} say
   */
  constructor(play, say) {
    this.#play = play;
    this.#say = say;
    this.#image.addEventListener("click", (event) => this.#click(event));
    this.#image.addEventListener("auxclick", (event) => this.#click(event));
    this.#image.addEventListener("contextmenu", (event) => event.preventDefault());
    this.node.addEventListener("mousedown", (event) => {
      event.preventDefault();
      this.focus();
    });
    // On Linux the middle button would paste into the field.
    this.node.addEventListener("mouseup", (event) => event.preventDefault());
    this.#image.addEventListener("wheel", (event) => this.#turnWheel(event), { passive: false });
    this.node.addEventListener("keydown", (event) => this.#press(event));
    this.#keys.addEventListener("compositionupdate", ({ data }) => {
      clearTimeout(this.#timer);
      this.#hint.textContent = `Composing ${data}`;
    });
    this.#keys.addEventListener("compositionend", () => this.#takeComposed());
    this.#keys.addEventListener("input", (event) => {
      if (!(event instanceof InputEvent && event.isComposing)) this.#takeComposed();
    });
    this.node.addEventListener("paste", (event) => {
      event.preventDefault();
      this.#type(event.clipboardData?.getData("text/plain") ?? "");
      this.flush();
    });
    this.#keys.addEventListener("blur", () => this.flush());
    this.#enter(false);
  }

  /**
   * @param {string | undefined} picture
   * @param {string} otherwise
   */
  show(picture, otherwise) {
    this.#image.hidden = !picture;
    this.#empty.textContent = picture ? "" : otherwise;
    if (picture && this.#image.src !== picture) this.#image.src = picture;
  }

  focus() {
    this.#keys.focus({ preventScroll: true });
  }

  /** Plays the word or the turn of the wheel that has been gathered. */
  flush() {
    const word = this.#word;
    const { pixels, over } = this.#wheel;
    clearTimeout(this.#timer);
    this.#word = "";
    this.#wheel.pixels = 0;
    this.#enter(this.#entered);
    if (word) this.#play({ type: word });
    if (Math.round(pixels)) this.#play({ scroll: Math.round(pixels), over });
  }

  /** @param {boolean} entered */
  #enter(entered) {
    this.#entered = entered;
    this.#hint.textContent = entered ? "Keys go to the page. F6 leaves it." : "Enter gives the page the keyboard.";
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const button = BUTTONS[event.button];
    if (!button) return this.#say("Only the left, middle and right buttons reach the page.");
    const modifiers = MODIFIERS.filter((name) => event.getModifierState(name));
    this.#enter(true);
    this.flush();
    this.#play({
      click: this.#pointOf(event),
      button: button === "left" ? undefined : button,
      modifiers: modifiers.length > 0 ? modifiers : undefined,
    });
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const { key } = event;
    // Safari ends a composition before it tells of the key that did so.
    if (event.isComposing || event.keyCode === COMPOSING_KEY_CODE) return;
    if (key === "F6") return this.#enter(false);
    if (this.#image.hidden || (key === "Tab" && !this.#entered)) return;
    const isCharacter = [...key].length === 1;
    if (!isCharacter && !NAMED_KEYS.test(key)) return;
    // AltGr and a Mac's Option make characters, and are no shortcut then.
    const composes = event.getModifierState("AltGraph") || (event.altKey && isCharacter && key > "~");
    const held = composes ? [] : MODIFIERS.filter((name) => event.getModifierState(name));
    if (key === "v" && (held.includes("Control") || held.includes("Meta"))) return;
    event.preventDefault();
    const onlyEnters = key === "Enter" && !this.#entered;
    this.#enter(true);
    if (onlyEnters) return;
    if (isCharacter && held.every((name) => name === "Shift") && (key !== " " || this.#word)) {
      this.#type(key);
      if (key === " ") this.flush();
    } else {
      this.flush();
      this.#play({ press: [...held, key === " " ? "Space" : key].join("+") });
    }
  }

  #takeComposed() {
    const text = this.#image.hidden ? "" : this.#keys.value;
    this.#keys.value = "";
    if (text) this.#entered = true;
    this.#type(text);
  }

  /** @param {string} text */
  #type(text) {
    if (this.#wheel.pixels) this.flush();
    this.#word += text;
    // It may be a password, and the screen may be a projector's.
    this.#hint.textContent = `Typing ${"•".repeat(this.#word.length)}`;
    this.#flushAfter(WORD_PAUSE_MS);
  }

  /** @param {WheelEvent} event */
  #turnWheel(event) {
    event.preventDefault();
    if (this.#word) this.flush();
    const unit = [1, PIXELS_PER_LINE, this.#image.naturalHeight][event.deltaMode];
    this.#wheel = { pixels: this.#wheel.pixels + event.deltaY * unit, over: this.#pointOf(event) };
    this.#flushAfter(WHEEL_PAUSE_MS);
  }

  /** @param {number} milliseconds */
  #flushAfter(milliseconds) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.flush(), milliseconds);
  }

  /** @param {MouseEvent} event */
  #pointOf(event) {
    const shown = this.#image.getBoundingClientRect();
    const scale = this.#image.naturalWidth / shown.width;
    const along = (/** @type {number} */ offset) => Math.max(0, Math.floor(offset * scale));
    return `${along(event.clientX - shown.left)},${along(event.clientY - shown.top)}`;
  }
}
