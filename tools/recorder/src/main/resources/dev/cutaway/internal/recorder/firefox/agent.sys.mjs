// The agent's part in Firefox's parent process. It carries out the recorder's commands as a user would.

import { report, watchConsole } from "./content.sys.mjs";
import { evaluate, install } from "./privileged.sys.mjs";

/** @typedef {import("./content.sys.mjs").Gecko} Gecko */
/** @typedef {{id: number, name: string, state: string, url?: string, process?: string, children: Frame[]}} Frame */
/** @typedef {{tab: number, frame: string, text: string, accept: boolean, container: string, private: boolean}} Parameters */

const { BrowsingContext, Cc, ChromeUtils, Ci, Services } = /** @type {Gecko} */ (globalThis);
const { setTimeout } = ChromeUtils.importESModule("resource://gre/modules/Timer.sys.mjs");

/** @type {Gecko[]} In order of creation, closed ones too. The start-up tab is not among them, and keeps Firefox running. */
const tabs = [];
const firstWindow = Services.wm.getMostRecentBrowserWindow();
let acceptsDialogs = true;
/** By `userContextId`. */
const CONTAINERS = ["", "personal", "work", "banking", "shopping"];

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
/** @param {Gecko} tab */
const windowOf = (tab) => tab.ownerDocument.defaultView;
/** @param {Gecko} tab */
const isOpen = (tab) => tab.isConnected && !tab.closing && windowOf(tab)?.closed === false;
/** @param {Gecko} tab One that crashes in the background is left pending, to be restored when it is shown. */
const isCrashed = (tab) => tab.hasAttribute("crashed") || tab.hasAttribute("pending");
const liveBrowsers = () => tabs.filter((tab) => isOpen(tab) && !isCrashed(tab)).map((tab) => tab.linkedBrowser);

/** @type {(process: Gecko, query: string, data?: object) => Promise<Gecko>} */
const askProcess = async (process, query, data = {}) => process.getActor("Cutaway").sendQuery(query, data);
/** @type {(id: number, query: string, text?: string) => Promise<Gecko>} */
const askFrame = (id, query, text) =>
  askProcess(BrowsingContext.get(id).currentWindowGlobal.domProcess, query, { id, text });

/** @param {number} number */
function tabAt(number) {
  const tab = tabs[number - 1];
  if (!tab || !isOpen(tab)) {
    throw new Error(`there is no tab ${number}`);
  }
  return tab;
}

/** That of the private tabs, or a new one whose first tab is not counted. */
async function privateWindow() {
  const open = tabs.find((tab) => isOpen(tab) && tab.linkedBrowser.browsingContext.usePrivateBrowsing);
  if (open) {
    return windowOf(open);
  }
  const earlier = tabs.length;
  const window = firstWindow.OpenBrowserWindow({ private: true });
  while (!window.gBrowserInit?.delayedStartupFinished) {
    await pause(50);
  }
  tabs.length = earlier;
  return window;
}

/** @type {(owner: {id: number, name: string}) => Promise<Frame>} */
async function describeFrame({ id, name }) {
  const { url, shown, children } = await askFrame(id, "describe");
  if (shown.startsWith("about:framecrashed")) {
    return { id, name, state: "crashed", children: [] };
  }
  const state = /^about:(neterror|certerror|blocked)/.test(shown) ? "error" : "ok";
  const process = String(BrowsingContext.get(id).currentWindowGlobal.osPid);
  return { id, name, state, url, process, children: await Promise.all(children.map(describeFrame)) };
}

/** @type {(tab: Gecko) => Promise<Frame>} */
const describePage = async (tab) =>
  isCrashed(tab)
    ? { id: 0, name: "", state: "crashed", children: [] }
    : describeFrame({ id: tab.linkedBrowser.browsingContext.id, name: "" });

/** @param {Gecko} tab */
function historyOf(tab) {
  if (tab.hasAttribute("pending")) {
    const saved = JSON.parse(windowOf(tab).SessionStore.getTabState(tab));
    return { index: saved.index - 1, length: saved.entries.length };
  }
  const live = tab.linkedBrowser.browsingContext.sessionHistory;
  return { index: live.index, length: live.count };
}

/** @type {(frame: Frame) => Frame[]} */
const subtree = (frame) => [frame, ...frame.children.flatMap(subtree)];

/** @param {Parameters} target The tab's main frame, or its first frame of that name. */
async function frameAt({ tab, frame: name }) {
  const frame = subtree(await describePage(tabAt(tab))).find((each) => each.name === name);
  if (!frame) {
    throw new Error(`tab ${tab} has no frame named ${name}`);
  }
  if (frame.state === "crashed") {
    throw new Error("the frame has crashed");
  }
  return frame;
}

/**
 * A command that acts after its reply, since a beforeunload prompt would hold that up.
 * @type {(action: (tab: Gecko, text: string) => void) => (parameters: Parameters) => void}
 */
const afterReply = (action) => (parameters) => {
  const tab = tabAt(parameters.tab);
  setTimeout(() => action(tab, parameters.text));
};

/** @type {Record<string, (parameters: Parameters) => unknown>} */
const commands = {
  version: () => ({ version: Services.appinfo.version }),

  /** The proxy has one throwaway certificate for all hosts, and this profile reaches nothing else. */
  trustProxy() {
    Cc["@mozilla.org/security/certoverride;1"]
      .getService(Ci.nsICertOverrideService)
      .setDisableAllSecurityChecksAndLetAttackersInterceptMyData(true);
  },

  install: (scenario) => install(/** @type {Gecko} */ (scenario)),

  privileged: ({ text }) => evaluate(text, firstWindow),

  answerDialogs({ accept }) {
    acceptsDialogs = accept;
  },

  async open({ text, container, private: isPrivate }) {
    const window = isPrivate ? await privateWindow() : firstWindow;
    window.focus();
    window.openTrustedLinkIn(text, "tab", { userContextId: CONTAINERS.indexOf(container) });
    // Its start-up tab would keep a private session alive.
    for (const tab of isPrivate ? window.gBrowser.tabs.filter((/** @type {Gecko} */ tab) => !tabs.includes(tab)) : []) {
      window.gBrowser.removeTab(tab);
    }
    return { tab: tabs.indexOf(window.gBrowser.selectedTab) + 1 };
  },

  async activate(target) {
    const tab = tabAt(target.tab);
    const window = windowOf(tab);
    if (Services.focus.activeWindow !== window || !tab.selected) {
      window.focus();
      window.gBrowser.selectedTab = tab;
      do {
        await pause(200);
      } while (window.gBrowser._switcher);
    }
  },

  navigate: afterReply((tab, url) => windowOf(tab).openTrustedLinkIn(url, "current")),
  back: afterReply((tab) => tab.linkedBrowser.goBack(false)),
  forward: afterReply((tab) => tab.linkedBrowser.goForward(false)),
  reload: afterReply((tab) => windowOf(tab).BrowserCommands.reload()),
  close: afterReply((tab) => windowOf(tab).gBrowser.removeTab(tab)),

  async eval(target) {
    await askFrame((await frameAt(target)).id, "evaluate", target.text);
  },

  /** The events enter at the browser's window, so that its own hit test picks the frame. */
  async click(target) {
    const window = windowOf(tabAt(target.tab));
    const { id } = await frameAt(target);
    if (!(await askFrame(id, "aim", target.text))) {
      throw new Error(`no element matches ${target.text}`);
    }
    // If that has scrolled, the frames above and the compositor have to follow.
    await pause(200);
    const { x, y } = await askFrame(id, "aim", target.text);
    for (const type of ["mousemove", "mousedown", "mouseup"]) {
      const clickCount = type === "mousemove" ? 0 : 1;
      const [left, top] = [x - window.mozInnerScreenX, y - window.mozInnerScreenY];
      window.synthesizeMouseEvent(type, left, top, { clickCount }, { isAsyncEnabled: true });
      await pause(50);
    }
  },

  /** Firefox restores a crashed tab from its session store, which otherwise lags by up to 15 s. */
  async prepareKill(target) {
    const frame = await frameAt(target);
    await Promise.all(liveBrowsers().map((browser) => browser.frameLoader.requestTabStateFlush()));
    return { pid: Number(frame.process) };
  },

  /** Lets every process catch up first. */
  async loading() {
    const processes = /** @type {Gecko[]} */ (ChromeUtils.getAllDOMProcesses());
    await Promise.allSettled(processes.map((process) => askProcess(process, "ping")));
    const frames = liveBrowsers().flatMap((browser) => browser.browsingContext.getAllBrowsingContextsInSubtree());
    return { loading: frames.some((frame) => frame.webProgress?.isLoadingDocument) };
  },

  async tabs() {
    const described = tabs
      .filter(isOpen)
      .map(async (tab) => ({ tab: tabs.indexOf(tab) + 1, ...historyOf(tab), frame: await describePage(tab) }));
    return { tabs: await Promise.all(described) };
  },
};

const stir = () => report({});

/** @param {Gecko} window */
function watchTabsOf(window) {
  window.addEventListener("TabOpen", (/** @type {Event} */ event) => tabs.push(event.target));
  window.gBrowser.addTabsProgressListener({ onStateChange: stir, onLocationChange: stir });
}

/** @param {Gecko} prompt */
function answer({ Dialog: { args, ui } }) {
  const type = args.inPermitUnload ? "beforeunload" : args.promptType.replace(/Check$/, "");
  report({ dialog: type });
  setTimeout(() => (acceptsDialogs || type === "alert" ? ui.button0 : ui.button1).click());
}

function watchBrowser() {
  /** @type {(topic: string, observer: (subject: Gecko) => unknown) => void} */
  const on = (topic, observer) => Services.obs.addObserver(observer, topic);
  const child = { esModuleURI: "resource://cutaway/content.sys.mjs" };
  ChromeUtils.registerProcessActor("Cutaway", { child, includeParent: true });
  for (const process of ChromeUtils.getAllDOMProcesses()) {
    if (process.childID) {
      askProcess(process, "listen");
    }
  }
  on("ipc:content-created", (process) => askProcess(process.QueryInterface(Ci.nsIDOMProcessParent), "listen"));
  watchTabsOf(firstWindow);
  watchConsole(false);
  on("browser-window-before-show", (window) => {
    tabs.push(...window.gBrowser.tabs);
    watchTabsOf(window);
  });
  on("common-dialog-loaded", answer);
  on("window-global-created", stir);
  on("window-global-destroyed", stir);
  on("domwindowopened", stir);
  const { Downloads } = ChromeUtils.importESModule("resource://gre/modules/Downloads.sys.mjs");
  const onDownloadAdded = (/** @type {Gecko} */ download) => report({ download: download.source.url });
  Downloads.getList(Downloads.ALL).then((/** @type {Gecko} */ list) => list.addView({ onDownloadAdded }));
}

/** @param {number} port The recorder's, on loopback. Firefox ends when the recorder hangs up. */
function serve(port) {
  const { DebuggerTransport } = ChromeUtils.importESModule("chrome://remote/content/marionette/transport.sys.mjs");
  const socket = Cc["@mozilla.org/network/socket-transport-service;1"]
    .getService(Ci.nsISocketTransportService)
    .createTransport([], "127.0.0.1", port, null, null);
  const link = new DebuggerTransport(socket.openInputStream(0, 0, 0), socket.openOutputStream(0, 0, 0));
  link.hooks = {
    /** @param {Parameters & {command: string}} packet */
    async onPacket(packet) {
      try {
        link.send((await commands[packet.command](packet)) ?? {});
      } catch (error) {
        link.send({ error: /** @type {Error} */ (error).message });
      }
    },
    onClosed: () => Services.startup.quit(Ci.nsIAppStartup.eForceQuit),
  };
  link.ready();
}

/** @param {number} port */
export function start(port) {
  watchBrowser();
  serve(port);
}
