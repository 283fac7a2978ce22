import { element, fill } from "./dom.js";

/** @import { BrowserState, TabState } from "./types.js" */

/** The simulated browser's own controls. Each of them plays one step. */
export class AddressBar {
  /** @type {TabState[]} */
  #openTabs = [];
  #tabs = element("select", { "aria-label": "Tab", onchange: () => this.#showTab() });
  #address = element("input", { "aria-label": "Address", placeholder: "https://a.test/", spellcheck: "false" });

  /** @param {(step: Record<string, unknown>) => void} play */
  constructor(play) {
    /** @type {(verb: string, label: string, sign: string) => HTMLButtonElement} */
    const button = (verb, label, sign) => {
      const onclick = () => play({ [verb]: null, tab: this.tab?.tab });
      return element("button", { type: "button", "aria-label": label, title: label, onclick }, sign);
    };
    /** @param {Event} event */
    const go = (event) => {
      event.preventDefault();
      const text = this.#address.value.trim();
      if (text) play(this.tab ? { navigate: text, tab: this.tab.tab } : { open: text });
    };
    this.back = button("back", "Back", "←");
    this.forward = button("forward", "Forward", "→");
    this.reload = button("reload", "Reload", "↻");
    const buttons = element("div", { class: "segments" }, this.back, this.forward, this.reload);
    this.node = element("form", { class: "address-bar", onsubmit: go }, buttons, this.#tabs, this.#address);
  }

  /** The tab that the controls act on; none when the next address opens a new one. */
  get tab() {
    return this.#openTabs.find((tab) => String(tab.tab) === this.#tabs.value);
  }

  /** @param {BrowserState} state */
  show(state) {
    this.#openTabs = state.tabs;
    fill(
      this.#tabs,
      state.tabs.map(({ tab, active }) => element("option", { value: tab, selected: active }, `Tab ${tab}`)),
      element("option", { value: "new" }, "New tab"),
    );
    this.#showTab();
  }

  #showTab() {
    const { tab } = this;
    this.#address.value = tab?.entries[tab.index] ?? "";
    this.back.disabled = !tab || tab.index <= 0;
    this.forward.disabled = !tab || tab.index >= tab.entries.length - 1;
    this.reload.disabled = !tab;
  }
}
