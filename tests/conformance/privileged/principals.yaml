title: Subsumption chooses the wrapper between any two principals
steps:
  - privileged: |
      var say = (name, probe) => { try { console.log(name + ":", probe()); } catch (e) { console.log(name + ":", "throws", e.name, e.message); } };
      var owners = {
        system: Services.scriptSecurityManager.getSystemPrincipal(),
        a: "https://a.test/", a2: "https://a.test/other", bare1: "https://a.test/", bare2: "https://a.test/", b: "https://b.test/",
        "only-a": ["https://a.test/"], both: ["https://a.test/", "https://b.test/"], null1: null, null2: null,
      };
      var boxes = Object.entries(owners).map(([name, owner]) => [name, new Cu.Sandbox(owner, name.startsWith("bare") ? { wantXrays: false } : {})]);
      for (const [name, viewer] of boxes) {
        console.log(name + ":", boxes.map(([other, owner]) => {
          viewer.object = Cu.evalInSandbox("({ value: 1, get lazy() { return 2; } })", owner);
          return other + ":" + Cu.evalInSandbox(`try { object.lazy ? "all" : object.value && "xray" } catch (e) { e.name }`, viewer)
            + (Cu.getObjectPrincipal(viewer).subsumes(Cu.getObjectPrincipal(owner)) ? "+" : "-");
        }).join(" "));
      }
      console.log("seen:", boxes.slice(0, 8).map(([, box]) => Cu.getObjectPrincipal(box).origin).join("; "));
  - privileged: |
      var box = Cu.Sandbox("https://a.test/");
      Cu.evalInSandbox(`
        Object.prototype.toString = () => "lie";
        Date.prototype.getFullYear = () => 1000;
        var date = new Date(86400000 * 400), bytes = new Uint8Array([1, 2]), pattern = /a+/gi;
        pattern.exec = () => null;
        function make() { return { constructor: "x", name: "Joe", address: { street: "Main" }, full() { return this.name; } }; }
        var me = make();`, box);
      say("date", () => [box.date.getFullYear(), Cu.waiveXrays(box.date).getFullYear()].join());
      say("object", () => [String(box.me), typeof box.me.constructor, box.me.address.street, typeof box.me.full].join());
      say("waived", () => { const me = Cu.waiveXrays(box.me); return [me.toString(), me.constructor, me.full(), Cu.isXrayWrapper(me.address)].join(); });
      say("unwaived", () => [Cu.unwaiveXrays(box.me.wrappedJSObject) === box.me, Cu.isXrayWrapper(box.me), Cu.isXrayWrapper({})].join());
      say("call", () => [box.make().name, typeof box.make().full].join());
      say("regexp", () => [box.pattern.source, box.pattern.flags, box.pattern.test("A")].join());
      say("typed-array", () => box.bytes.length);
      say("element", () => box.bytes[0]);
      say("cloned-out", () => Cu.cloneInto(box.bytes, {})[1]);
      say("thrown", () => Cu.evalInSandbox("throw new TypeError('inside')", box));
      say("nothing-privileged", () => Cu.evalInSandbox("[typeof Cu, typeof IOUtils, typeof Services, typeof Java, typeof ChromeUtils].join()", box));
      Cu.exportFunction(n => n + 1, box, { defineAs: "next" });
      say("exported", () => Cu.evalInSandbox("next(1) + ' ' + (next.constructor === Function)", box));
      say("eval", () => Cu.evalInSandbox("try { eval('1') } catch (e) { e.name }", box));
      box.chrome = { n: 1 };
      box.chromeList = [1];
      say("system-object", () => Cu.evalInSandbox("[chrome.n, 'n' in chrome, Object.keys(chrome).length].join()", box));
      say("system-write", () => Cu.evalInSandbox("chrome.n = 2", box));
      say("system-array", () => Cu.evalInSandbox("chromeList[0]", box));
      say("system-in-expanded", () => { try { Cu.Sandbox([owners.system]); } catch { return "refused"; } });
