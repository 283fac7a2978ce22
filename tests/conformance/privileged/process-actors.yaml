title: A process actor outlives documents, and a crash rejects what both kinds of actor wait for
system_modules:
  Counter.sys.mjs: |
    let count = 0;
    export class CounterChild extends JSProcessActorChild {
      receiveMessage({ name }) { return name === "count" ? ++count : new Promise(() => {}); }
    }
    export class PageChild extends JSWindowActorChild {
      receiveMessage({ name }) { return name === "count" ? ChromeUtils.domProcessChild.getActor("Counter").receiveMessage({ name }) : new Promise(() => {}); }
    }
web:
  https://a.test/: <a href=/next>next</a>
  https://a.test/next: <p>next
  https://b.test/: <p>b
steps:
  - privileged: |
      var child = { esModuleURI: "resource://scenario/Counter.sys.mjs" };
      ChromeUtils.registerProcessActor("Counter", { child, remoteTypes: ["web"] });
      ChromeUtils.registerWindowActor("Page", { child });
      var shown = () => gBrowser.selectedBrowser.browsingContext.currentWindowGlobal;
      var count = async () => console.log("seen:", shown().domProcess.remoteType, await shown().domProcess.getActor("Counter").sendQuery("count"),
        await shown().getActor("Page").sendQuery("count"));
  - open: https://a.test/
  - privileged: count(); var first = shown(), cached = first.getActor("Page");
  - click: a
  - privileged: |
      count().then(() => cached.sendQuery("count")).then(n => console.log("cached:", n, first.isCurrentGlobal), e => console.log("seen:", e.name))
  - open: https://b.test/
  - privileged: |
      count();
      Promise.allSettled([shown().getActor("Page"), shown().domProcess.getActor("Counter")].map(actor => actor.sendQuery("never")))
        .then(all => all.forEach(({ reason }) => console.log("seen:", reason.name, reason.message)));
  - kill
