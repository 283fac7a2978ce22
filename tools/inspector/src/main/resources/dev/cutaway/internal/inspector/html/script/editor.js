import { element, fill } from "./dom.js";

/** A text area for the scenario, with line numbers and a mark on the line that is wrong. */
export class Editor {
  #lines = element("ol", { class: "line-numbers", "aria-hidden": "true" });
  #text = element("textarea", { "aria-label": "Scenario", spellcheck: "false", wrap: "off", autocapitalize: "off" });
  #send = element("button", { hidden: true }, "Run and send again");
  #lastRun = "";

  /** @param {(source: string, send: boolean) => void} run */
  constructor(run) {
    const submit = (send = false) => {
      this.#lastRun = this.#text.value;
      run(this.#text.value, send);
    };
    this.#send.addEventListener("click", () => submit(true));
    this.#text.addEventListener("input", () => this.markError(undefined));
    this.#text.addEventListener("keydown", (event) => {
      if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) submit();
    });
    this.node = element(
      "section",
      { class: "editor", hidden: true },
      element("div", { class: "editor-text" }, this.#lines, this.#text),
      element("button", { class: "primary", onclick: () => submit() }, "Run again"),
      element("small", { class: "quiet" }, " Ctrl+Enter "),
      this.#send,
    );
  }

  /**
   * Shows the scenario as it now stands, unless that would overwrite changes that have not been run.
   *
   * @param {string} source
   */
  offer(source) {
    if (this.#text.value !== this.#lastRun) return;
    this.#text.value = source;
    this.#lastRun = this.#text.value;
    this.markError(undefined);
  }

  /** @param {boolean} offered whether there is a real server to send to */
  offerSending(offered) {
    this.#send.hidden = !offered;
  }

  /** @param {number | undefined} line counted from 1 */
  markError(line) {
    const numbers = this.#text.value
      .split("\n")
      .map((_, index) => element("li", { class: index + 1 === line && "wrong" }, String(index + 1)));
    fill(this.#lines, numbers);
    this.#text.rows = numbers.length + 1;
    this.#text.ariaInvalid = String(line !== undefined);
    if (line === undefined) return;
    // Text that was refused is not the running scenario, so a later step must not replace it.
    this.#lastRun = "";
    numbers[line - 1]?.scrollIntoView({ block: "nearest" });
  }
}
