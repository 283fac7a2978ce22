// Writes standard.idl from the pinned @webref/idl, so that a build needs no Node. With --check, it only compares.
import { readFileSync, writeFileSync } from "node:fs";
import { argv, exit } from "node:process";

/** The specifications that Cutaway draws on, by their names in the package. */
const SPECIFICATIONS = `
  CSP FileAPI IndexedDB SVG anonymous-iframe beacon compression cookiestore css-animations
  css-cascade css-conditional css-conditional-5 css-nesting css-transitions cssom cssom-view dom encoding
  media-source
  encrypted-media fetch geometry hr-time html input-events intersection-observer largest-contentful-paint media-playback-quality
  navigation-timing page-lifecycle paint-timing performance-timeline pointerevents pointerlock referrer-policy reporting
  requestidlecallback resize-observer resource-timing selection-api server-timing service-workers storage streams uievents
  wasm-js-api wasm-web-api css-animation-worklet picture-in-picture scroll-animations touch-events
  url urlpattern user-timing wai-aria web-animations web-animations-2 web-locks webaudio webcrypto webidl websockets xhr
  clipboard-apis fullscreen geolocation notifications permissions storage-access push-api credential-management fedcm login-status
  fs file-system-access
  css-animations-2 css-font-loading css-shadow css-transitions-2`
  .trim()
  .split(/\s+/);

const source = new URL(".", import.meta.resolve("@webref/idl"));
const target = new URL("src/main/resources/dev/cutaway/internal/bindgen/standard.idl", import.meta.url);
const { version } = JSON.parse(readFileSync(new URL("package.json", source), "utf8"));

/** @param {string} name */
function withoutComments(name) {
  return readFileSync(new URL(`${name}.idl`, source), "utf8")
    .replace(/("[^"\n]*")|\/\/.*|\/\*[\s\S]*?\*\//g, "$1")
    .replace(/\s*\n/g, "\n")
    .trim();
}

const text = [
  `// Written by copy-idl.mjs from @webref/idl ${version} (https://github.com/w3c/webref, MIT licence), which extracts
// the IDL of specifications by the WHATWG, the W3C and their contributors. Do not edit: see additions.idl.\n`,
  ...SPECIFICATIONS.map((name) => `// ${name}\n${withoutComments(name)}\n`),
].join("\n");

if (!argv.includes("--check")) {
  writeFileSync(target, text);
} else if (readFileSync(target, "utf8") !== text) {
  console.error("standard.idl is not what the pinned @webref/idl gives. Run: npm run idl");
  exit(1);
}
