// The agent's part in a scenario's own privileged script: its modules, its extensions and its steps.

import { report } from "./content.sys.mjs";

/** @typedef {import("./content.sys.mjs").Gecko} Gecko */

const { ChromeUtils, Ci, Cu, IOUtils, PathUtils, Services } = /** @type {Gecko} */ (globalThis);

/** Sandboxed processes may read only this folder of the profile. */
const home = PathUtils.join(PathUtils.profileDir, "chrome");

/** @type {Gecko} */
let global;

/** @type {(folder: string, files: Record<string, string>) => Promise<Gecko>} */
async function unpack(folder, files) {
  for (const [path, text] of Object.entries(files)) {
    await IOUtils.writeUTF8(PathUtils.join(home, folder, ...path.split("/")), text);
  }
  return IOUtils.getDirectory(home, folder);
}

/** @param {{modules: Record<string, string>, extensions: Gecko[]}} scenario */
export async function install({ modules, extensions }) {
  const resources = Services.io.getProtocolHandler("resource").QueryInterface(Ci.nsIResProtocolHandler);
  resources.setSubstitution("scenario", Services.io.newFileURI(await unpack("scenario", modules)));
  const { AddonManager } = ChromeUtils.importESModule("resource://gre/modules/AddonManager.sys.mjs");
  for (const { id, files, ...keys } of extensions) {
    const settings = { gecko: { id: `${id}@cutaway.test` } };
    const manifest = { manifest_version: 2, name: id, version: "1", browser_specific_settings: settings, ...keys };
    const folder = await unpack(`extension-${id}`, { ...files, "manifest.json": JSON.stringify(manifest) });
    await AddonManager.installTemporaryAddon(folder);
    await /** @type {Gecko} */ (globalThis).WebExtensionPolicy.getByID(settings.gecko.id).readyPromise;
  }
}

/** @type {(script: string, window: Gecko) => void} */
export function evaluate(script, window) {
  global ??= Cu.Sandbox(Services.scriptSecurityManager.getSystemPrincipal(), {
    wantGlobalProperties: ["ChromeUtils", "DOMException", "IOUtils", "PathUtils", "TextDecoder", "TextEncoder", "URL"],
  });
  const log = (/** @type {unknown[]} */ ...parts) => report({ console: parts.map(String).join(" ") });
  Object.assign(global, { gBrowser: window.gBrowser, console: { log, info: log, warn: log, error: log } });
  try {
    Cu.evalInSandbox(script, global);
  } catch (error) {
    report({ console: `Uncaught ${error}` });
  }
}
