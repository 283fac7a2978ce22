import { element, fill } from "./dom.js";

/** @import { Question } from "./live-types.js" */
/** @typedef {Record<string, string>} Reply */

/** A dialog, a leave prompt or a permission prompt. It covers the page alone, so the rest can still be read. */
export class LiveDialog {
  node = element("dialog", {
    class: "live-dialog",
    "aria-labelledby": "dialog-title",
    "aria-describedby": "dialog-text",
  });
  /** @type {number | undefined} */
  #shown;
  /** @type {Element | null} */
  #opener = null;
  #send;

  /** @param {(answer: { id?: number, reply: Reply, dismissRest: boolean }) => void} send */
  constructor(send) {
    this.#send = send;
  }

  /** @param {Question} question */
  show(question) {
    if (question.id === this.#shown) return;
    this.#shown = question.id;
    if (question.id === undefined) {
      const hadFocus = this.node.contains(document.activeElement);
      this.node.open = false;
      if (hadFocus && this.#opener instanceof HTMLElement) this.#opener.focus({ preventScroll: true });
      return;
    }
    if (!this.node.open) this.#opener = document.activeElement;
    const form = this.#form(question);
    fill(this.node, form);
    this.node.open = true;
    const first = form.querySelector("input[type=text], .primary");
    if (first instanceof HTMLElement) first.focus({ preventScroll: true });
    if (first instanceof HTMLInputElement) first.select();
  }

  /** @param {Question} question */
  #form({ id, type, message, origin, suggestion, choices = [], repeated }) {
    const text = element("input", { type: "text", "aria-labelledby": "dialog-text", value: suggestion });
    const rest = element("input", { type: "checkbox" });
    /** @param {Reply} reply */
    const send = (reply) => this.#send({ id, reply, dismissRest: rest.checked });
    /** @type {(label: string, reply: Reply) => HTMLElement} */
    const button = (label, reply) => element("button", { type: "button", onclick: () => send(reply) }, label);
    const asksPermission = type === "permission";
    const leaves = type === "beforeunload";
    const dismissal = { [asksPermission ? "permission" : "dialog"]: "dismiss" };
    const [title, yes, no] = asksPermission
      ? ["Permission", "Allow", "Not now"]
      : leaves
        ? ["Leave this site?", "Leave", "Stay"]
        : type === "identity"
          ? ["Sign in", choices[0] ?? "Continue", "Cancel"]
          : [`${origin === "null" ? "This page" : origin} says`, "OK", "Cancel"];
    const form = element(
      "form",
      {},
      element("h2", { id: "dialog-title" }, title),
      element("p", { id: "dialog-text" }, leaves ? "Changes that you made may not be saved." : message),
      type === "prompt" && text,
      repeated && element("label", {}, rest, " Dismiss this step's further dialogs"),
      element(
        "div",
        { class: "choices" },
        type !== "alert" && button(no, dismissal),
        asksPermission && button("Block", { permission: "block" }),
        ...choices.slice(1).map((account) => button(account, { dialog: "accept", answer: account })),
        element("button", { class: "primary" }, yes),
      ),
    );
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      if (asksPermission) send({ permission: "allow" });
      else send(type === "prompt" ? { dialog: "accept", answer: text.value } : { dialog: "accept" });
    });
    form.addEventListener("keydown", (event) => {
      if (event.key === "Escape") send(dismissal);
    });
    return form;
  }
}
