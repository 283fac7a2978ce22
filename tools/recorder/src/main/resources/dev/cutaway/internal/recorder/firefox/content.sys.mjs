// The agent's part in each of Firefox's content processes.

/** @typedef {any} Gecko One of Firefox's own objects, for which there are no published types. */

const gecko = /** @type {Gecko} */ (globalThis);
const { BrowsingContext, Cc, ChromeUtils, Ci, Cu, JSProcessActorChild, Services } = gecko;

/**
 * Tells the recorder of an event. An empty one says only that the browser is not at rest.
 * @param {{console?: string, dialog?: string, download?: string}} event
 */
export function report(event) {
  gecko.dump(`\ncutaway-event ${JSON.stringify(event)}\n`);
}

/** @param {Gecko} message */
function reportIfUncaught(message) {
  const isError = message instanceof Ci.nsIScriptError && message.logLevel === Ci.nsIConsoleMessage.error;
  if (isError && message.category === "content javascript" && !/^(chrome|resource):/.test(message.sourceName)) {
    report({ console: `Uncaught ${message.errorMessage.replace(/^uncaught exception: /, "")}` });
  }
}

/** @param {boolean} ofPages Otherwise only the scenario's own system modules are heard. */
export function watchConsole(ofPages) {
  const reportCall = (/** @type {Gecko} */ call) => {
    if ((ofPages && !call.chromeContext) || call.filename?.startsWith("resource://scenario/")) {
      report({ console: Array.from(call.arguments, String).join(" ") });
    }
  };
  Cc["@mozilla.org/consoleAPI-storage;1"]
    .getService(Ci.nsIConsoleAPIStorage)
    .addLogEventListener(reportCall, Services.scriptSecurityManager.getSystemPrincipal());
}

/** @type {Record<string, (window: Gecko, text: string) => unknown>} */
const queries = {
  listen() {
    watchConsole(true);
    Services.console.registerListener(reportIfUncaught);
  },

  ping: () => true,

  describe: ({ document, location }) => ({
    url: location.href,
    shown: document.documentURI,
    children: elementsBelow(document)
      .filter((/** @type {Gecko} */ owner) => owner.browsingContext)
      .map((/** @type {Gecko} */ owner) => ({ id: owner.browsingContext.id, name: owner.getAttribute("name") ?? "" })),
  }),

  /** Brings an element into view, and gives its middle on the screen. */
  aim(window, selector) {
    const element = findThroughOpenRoots(window.document, selector);
    if (!element) {
      return null;
    }
    element.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
    const box = element.getBoundingClientRect();
    return { x: window.mozInnerScreenX + box.x + box.width / 2, y: window.mozInnerScreenY + box.y + box.height / 2 };
  },

  /** A debugger is exempt from the page's CSP, and the page's own timer makes it the script's entry global. */
  evaluate(window, script) {
    ChromeUtils.importESModule("resource://gre/modules/jsdebugger.sys.mjs").addDebuggerToGlobal(globalThis);
    const run = () => {
      const outcome = new gecko.Debugger().makeGlobalObjectReference(window).executeInGlobal(script);
      if (outcome && "throw" in outcome) {
        const thrown = outcome.throw?.unsafeDereference?.() ?? outcome.throw;
        report({ console: `Uncaught ${String(thrown)}` });
      }
    };
    window.setTimeout(Cu.exportFunction(run, window));
  },
};

/** @type {(root: Document | ShadowRoot) => Element[]} */
const elementsBelow = (root) =>
  [...root.querySelectorAll("*")].flatMap((each) => [each, ...(each.shadowRoot ? elementsBelow(each.shadowRoot) : [])]);

/** @type {(root: Document | ShadowRoot, selector: string) => Element | undefined} */
const findThroughOpenRoots = (root, selector) =>
  root.querySelector(selector) ??
  elementsBelow(root)
    .map((host) => host.shadowRoot?.querySelector(selector))
    .find((match) => match != null);

export class CutawayChild extends JSProcessActorChild {
  /** @param {{name: string, data: {id?: number, text: string}}} message */
  receiveMessage({ name, data }) {
    return queries[name](data.id && BrowsingContext.get(data.id).window, data.text);
  }
}
