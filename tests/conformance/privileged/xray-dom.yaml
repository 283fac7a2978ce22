title: A content script sees the DOM through Xrays until it waives them
extensions:
  - id: probe
    content_scripts: [{matches: ["https://a.test/*"], js: [probe.js]}]
    files:
      probe.js: |
        const say = (name, probe) => { try { console.log(name + ":", probe()); } catch (e) { console.log(name + ":", "throws", e.name, e.message); } };
        const page = window.wrappedJSObject, p = document.querySelector("p");
        say("expando", () => [typeof window.secret, typeof secret, page.secret, p.mark, p.wrappedJSObject.mark, "mark" in p].join());
        say("getter", () => [document.title, page.document.title, p.id, p.wrappedJSObject.id].join());
        say("method", () => [p.getAttribute("id"), p.wrappedJSObject.getAttribute("id"), btoa("a"), page.btoa("a")].join());
        say("prototype", () => [p.extra, p.wrappedJSObject.extra, p instanceof HTMLParagraphElement, p.constructor.name, String(p)].join());
        say("identity", () => [p === document.body.firstElementChild, p === p.wrappedJSObject, page.document.querySelector("p") === p.wrappedJSObject,
          XPCNativeWrapper(p.wrappedJSObject) === p, window === globalThis, window === self, document.defaultView === window].join());
        say("clobbering", () => [typeof document.forms[0].submit, typeof page.document.forms[0].submit, document.forms[0].field.value, window.one === p].join());
        say("own-expando", () => { p.mine = 1; window.mine = 2; return [p.mine, mine, p.wrappedJSObject.mine, page.mine, Object.keys(p)].join(); });
        say("collections", () => [[...document.querySelectorAll("input")].map(each => each.name), p.dataset.k, [...p.classList], p.classList.length].join(" "));
        say("writes", () => { p.dataset.set = "1"; p.style.color = "red"; p.textContent = "new"; localStorage.k = "v"; return p.outerHTML + page.localStorage.k; });
        say("pairs", () => JSON.stringify([...new URLSearchParams("a=1&b=2")]));
        say("native-error", () => { try { document.createElement("1"); } catch (e) { return e.name; } });
        say("page-error", () => page.fail());
        say("page-function", () => [typeof document.body.onclick, document.body.onclick().value].join());
        say("constants", () => [Node.ELEMENT_NODE, p.TEXT_NODE, location.href].join());
        document.addEventListener("data", ({ detail }) => {
          say("dictionary", () => [JSON.stringify(detail), Object.keys(detail), typeof detail.act, detail.lazy, typeof detail.toString, detail.wrappedJSObject.lazy].join(" "));
          say("array", () => [Array.isArray(detail.list), detail.list.map(n => n * 2), detail.list.length].join(" "));
          say("date", () => [detail.date.getUTCFullYear(), detail.wrappedJSObject.date.getUTCFullYear(), detail.date.toISOString()].join());
          say("map", () => [detail.map.get("k").v, detail.map.size, typeof detail.map.keys().next].join());
          say("map-each", () => { const seen = []; detail.map.forEach((value, key) => seen.push(key, value.v)); return seen.join(); });
          say("proxy", () => [typeof detail.proxy, detail.wrappedJSObject.proxy.a].join());
          say("error", () => [detail.error.name, detail.error.message, detail.error.extra].join());
          say("set-value", () => { detail.added = 5; return detail.wrappedJSObject.added; });
          say("set-object", () => { detail.added = {}; });
          say("set-accessor", () => Object.defineProperty(detail, "x", { get() {} }));
          say("shadow", () => { detail.valueOf = 1; });
          detail.promise.then(value => console.log("promise:", value.a, typeof value.f));
        });
        new MutationObserver(records => console.log("observed:", records.length, records[0].target === p)).observe(p, { attributeFilter: ["lang"] });
        fetch("https://a.test/data.json").then(response => response.json()).then(data => console.log("fetched:", data.n));
web:
  https://a.test/data.json: '{"n": 1}'
  https://a.test/: |
    <title>True</title><body onclick="return {value: 7}"><p id=one class="x y" data-k=v>text</p>
    <form><input name=submit><input name=field value=f></form>
    <script>
      var secret = 42;
      const p = document.querySelector("p");
      p.mark = "m";
      Object.defineProperty(document, "title", { get: () => "False" });
      Object.defineProperty(Element.prototype, "id", { get: () => "false" });
      Element.prototype.getAttribute = window.btoa = () => "lie";
      Element.prototype.extra = "e";
      Date.prototype.getUTCFullYear = () => 1000;
      Array.prototype.map = Map.prototype.get = () => "lie";
      function fail() { throw new RangeError("from the page"); }
    </script>
steps:
  - open: https://a.test/
  - eval: |
      console.log("seen:", p.mine, typeof mine, typeof say, typeof cloneInto, window.wrappedJSObject);
      const detail = { n: 1, list: [1, 2], act() {}, get lazy() { return "ran"; }, toString: "x" };
      for (const [name, value] of Object.entries({ date: new Date(0), map: new Map([["k", { v: 3 }]]), proxy: new Proxy({ a: 1 }, {}),
        error: Object.assign(new TypeError("t"), { extra: 1 }), promise: Promise.resolve({ a: 1, f() {} }) })) Object.defineProperty(detail, name, { value });
      document.dispatchEvent(new CustomEvent("data", { detail }));
  - eval: p.lang = "en"
