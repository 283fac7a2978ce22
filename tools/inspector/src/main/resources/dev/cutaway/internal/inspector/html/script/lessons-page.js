import { element, pageData } from "./dom.js";
import { themeButton } from "./masthead.js";
import { prose } from "./text.js";

/** @type {{ lessons: { name: string, title: string, about?: string }[] }} */
const { lessons } = pageData();

const items = lessons.map(({ name, title, about }) =>
  element(
    "li",
    {},
    element("h2", {}, element("a", { href: `${encodeURIComponent(name)}.html` }, title)),
    element("div", { class: "quiet" }, prose(about)),
    element("code", {}, `cutaway demo ${name}`),
  ),
);

document.body.append(
  element(
    "main",
    { class: "page lessons" },
    element("div", { class: "byline" }, element("strong", {}, "Cutaway"), themeButton()),
    element("h1", {}, "See a browser work, step by step"),
    element(
      "p",
      { class: "about" },
      "Each lesson is a recorded run of a simulated browser. Predict what it will do, then see each message between its processes and the reason for each decision.",
    ),
    element("ol", {}, items),
  ),
);
