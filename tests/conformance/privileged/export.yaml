title: A page can use only what a content script clones or exports
extensions:
  - id: probe
    content_scripts: [{matches: ["https://a.test/*"], js: [probe.js]}]
    files:
      probe.js: |
        const say = (name, probe) => { try { console.log(name + ":", probe()); } catch (e) { console.log(name + ":", "throws", e.name, e.message); } };
        const page = window.wrappedJSObject, own = { n: 1, twice: n => 2 * n };
        page.opaque = own;
        page.opaqueFunction = own.twice;
        const cycle = { list: [1, { deep: true }], date: new Date(5), map: new Map([[1, {}]]), bytes: new Uint8Array([7]) };
        cycle.self = cycle;
        page.copy = cloneInto(cycle, window);
        say("function", () => cloneInto(own, window));
        say("element", () => cloneInto({ body: document.body }, window));
        page.api = cloneInto(own, window, { cloneFunctions: true });
        page.holder = cloneInto({ body: document.body }, window, { wrapReflectors: true });
        exportFunction(value => [value === own, typeof value.f, value.n].join(), window, { defineAs: "look" });
        exportFunction(value => value.closed, window, { defineAs: "lookAtAny", allowCrossOriginArguments: true });
        exportFunction(() => own, window, { defineAs: "leak" });
        exportFunction(() => { throw new Error("secret"); }, window, { defineAs: "failPrivately" });
        exportFunction(() => { throw new window.TypeError("public"); }, window, { defineAs: "failOpenly" });
        exportFunction(callback => callback(3), window, { defineAs: "callBack" });
        say("no-function", () => exportFunction({}, window));
        document.body.onclick = () => console.log("clicked: yes");
        document.addEventListener("ask", () => {
          document.dispatchEvent(new CustomEvent("answer", { detail: own }));
          document.dispatchEvent(new CustomEvent("answer", { detail: cloneInto({ n: 2 }, window) }));
          window.postMessage({ n: 3 }, "*");
        });
web:
  https://b.test/: <p>b
  https://a.test/: |
    <body><iframe src="https://b.test/"></iframe><script>
      const say = (name, probe) => { try { console.log(name + ":", probe()); } catch (e) { console.log(name + ":", "throws", e.name, e.message); } };
      document.addEventListener("answer", event => say("detail", () => event.detail.n));
      onmessage = event => console.log("message:", event.data.n, event.origin, event.source === window);
    </script>
steps:
  - open: https://a.test/
  - eval: |
      say("type", () => [typeof opaque, typeof opaqueFunction].join());
      say("get", () => opaque.n);
      say("set", () => { opaque.n = 2; });
      say("has", () => "n" in opaque);
      say("delete", () => delete opaque.n);
      say("keys", () => Object.keys(opaque));
      say("prototype", () => Object.getPrototypeOf(opaque));
      say("call", () => opaqueFunction(1));
      say("constructor", () => opaqueFunction.constructor);
      say("clone", () => { try { structuredClone(opaque); } catch (e) { return e.name; } });
      say("handler", () => document.body.onclick());
  - eval: |
      say("copy", () => [copy.self === copy, copy instanceof Object, copy.list[1].deep, +copy.date, copy.map.get(1) instanceof Object, copy.bytes[0]].join());
      say("api", () => [api.twice(4), api.twice.constructor === Function, holder.body === document.body].join());
      say("arguments", () => look({ n: 5, f() {} }));
      say("own-argument", () => look(opaque));
      say("foreign-argument", () => look(frames[0]));
      say("allowed-argument", () => lookAtAny(frames[0]));
      say("result", () => leak().n);
      say("public-error", () => failOpenly());
      say("callback", () => callBack(n => n + 1));
      document.body.click();
      document.dispatchEvent(new Event("ask"));
  - eval: say("private-error", () => failPrivately())
