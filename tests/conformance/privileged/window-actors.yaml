title: Window actors are made lazily, where their options allow, and end with their document
system_modules:
  ProbeParent.sys.mjs: |
    export class ProbeParent extends JSWindowActorParent {
      receiveMessage({ name, data }) { console.log("parent-got:", name, JSON.stringify(data), this.manager.documentURI.spec); return "thanks"; }
      didDestroy() { this.gone = true; }
    }
  ProbeChild.sys.mjs: |
    export class ProbeChild extends JSWindowActorChild {
      constructor() { super(); try { this.contentWindow; } catch (e) { this.early = e.name; } }
      actorCreated() { this.created = this.document.URL; }
      handleEvent(event) { this.sendQuery("event", { type: event.type, detail: event.detail }).then(answer => console.log("child-got:", answer)); }
      observe(subject, topic, data) { this.sendAsyncMessage("observed", [subject === this.contentWindow, topic, data]); }
      receiveMessage({ name, data }) {
        const window = this.contentWindow;
        switch (name) {
          case "look": return [this.name, this.early, this.created, this.document.title, window.secret, Cu.waiveXrays(window).secret,
            this.document.nodePrincipal.origin, window.windowGlobalChild.getActor("Probe") === this, data instanceof Map].join();
          case "frames": return [0, 1].map(i => { try { return window[i].document.title; } catch (e) { return e.name; } }).join();
          case "notify": return Services.obs.notifyObservers(window, "probe-topic", "d");
          case "fail": throw new RangeError("no");
          case "function": return () => {};
          case "never": return new Promise(() => {});
        }
      }
    }
web:
  https://a.test/: |
    <title>A</title><script>var secret = 42; onunload = () => {};</script>
    <iframe src="https://www.a.test/"></iframe><iframe src="https://b.test/"></iframe>
  https://www.a.test/: <title>WWW</title>
  https://b.test/: <title>B</title>
  https://a.test/next: <title>Next</title>
steps:
  - privileged: |
      var say = async (name, probe) => { try { console.log(name + ":", await probe()); } catch (e) { console.log(name + ":", "throws", e.name, e.message); } };
      var child = { esModuleURI: "resource://scenario/ProbeChild.sys.mjs" };
      var page = () => gBrowser.selectedBrowser.browsingContext;
      ChromeUtils.registerWindowActor("Probe", {
        parent: { esModuleURI: "resource://scenario/ProbeParent.sys.mjs" },
        child: { ...child, observers: ["probe-topic"], events: { Ping: { wantUntrusted: true }, Trusted: {}, Later: { wantUntrusted: true, createActor: false } } },
        matches: ["https://*.test/*"], allFrames: true,
      });
      ChromeUtils.registerWindowActor("TopOnly", { child });
      ChromeUtils.registerWindowActor("OnlyB", { child, matches: ["https://b.test/*"] });
      ChromeUtils.registerWindowActor("OnlyAbout", { child, remoteTypes: ["privilegedabout"] });
      say("twice", () => ChromeUtils.registerWindowActor("Probe", { child }));
  - open: https://a.test/
  - eval: 'for (const type of ["Later", "Trusted"]) document.dispatchEvent(new Event(type, { bubbles: true }))'
  - privileged: |
      console.log("lazy:", page().currentWindowGlobal.getExistingActor("Probe"))
  - eval: 'document.dispatchEvent(new CustomEvent("Ping", { bubbles: true, detail: { n: 1, f() {} } }))'
  - privileged: |
      var actor = page().currentWindowGlobal.getExistingActor("Probe");
      (async () => {
        await say("top", () => actor.sendQuery("look", new Map()));
        await say("frames", () => actor.sendQuery("frames"));
        for (const frame of page().children) await say("frame", () => frame.currentWindowGlobal.getActor("Probe").sendQuery("look"));
        await say("notify", () => actor.sendQuery("notify"));
        await say("fail", () => actor.sendQuery("fail"));
        await say("function", () => actor.sendQuery("function").catch(e => e.name));
        await say("uncloneable", () => actor.sendQuery("look", () => {}).catch(e => e.name));
        await say("unknown", () => page().currentWindowGlobal.getActor("Nobody"));
        await say("subframe", () => page().children[0].currentWindowGlobal.getActor("TopOnly"));
        await say("matches", () => page().currentWindowGlobal.getActor("OnlyB"));
        await say("remote-type", () => page().currentWindowGlobal.getActor("OnlyAbout"));
        say("pending", () => actor.sendQuery("never"));
      })();
  - eval: location.replace("/next")
  - privileged: |
      (async () => {
        console.log("seen:", actor.gone, page().currentWindowGlobal.getExistingActor("Probe"), page().children.length);
        await say("send", () => actor.sendAsyncMessage("look"));
        await say("manager", () => actor.manager);
        const next = page().currentWindowGlobal.getActor("Probe");
        await say("next", () => next.sendQuery("look"));
        const pending = say("unregistered", () => next.sendQuery("never"));
        ChromeUtils.unregisterWindowActor("Probe");
      })();
