/** @typedef {Node | string | undefined | false} Child */
/** @typedef {string | number | boolean | undefined | ((event: Event) => void)} Attribute */

/**
 * Makes an element. Strings become text nodes, so nothing that a page wrote is ever read as markup.
 *
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Record<string, Attribute>} attributes `onname` adds a listener; `--name` sets a CSS property
 * @param {...(Child | Child[])} children
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      node.addEventListener(name.slice("on".length), value);
    } else if (value !== undefined && value !== false) {
      const text = value === true ? "" : String(value);
      if (name.startsWith("--")) node.style.setProperty(name, text);
      else node.setAttribute(name, text);
    }
  }
  fill(node, ...children);
  return node;
}

/**
 * Replaces an element's children, leaving out the absent ones.
 *
 * @param {Element} parent
 * @param {...(Child | Child[])} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children.flat()) {
    if (child) parent.append(child);
  }
}

/** The JSON that the Java side put into the page. */
export function pageData() {
  return JSON.parse(document.getElementById("data")?.textContent ?? "null");
}
