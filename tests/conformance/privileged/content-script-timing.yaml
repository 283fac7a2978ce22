title: When and where content scripts run
extensions:
  - id: first
    content_scripts:
      - {matches: ["https://a.test/*"], js: [idle.js, await.js]}
      - {matches: ["https://a.test/*"], js: [start.js], run_at: document_start}
      - {matches: ["https://a.test/*"], js: [end.js], run_at: document_end}
      - {matches: ["https://*.b.test/*"], js: [frame.js], all_frames: true}
    files:
      start.js: var seen = ["start " + document.readyState + " " + document.documentElement.childElementCount + " " + window.wrappedJSObject.early];
      end.js: seen.push("end " + document.readyState + " " + window.wrappedJSObject.early);
      idle.js: |
        document.addEventListener("tell", () => console.log("seen:", seen.join(), eval("1 + 1")));
      await.js: |
        document.addEventListener("tell", async () => console.log("awaited:", await window.wrappedJSObject.later));
      frame.js: |
        console.log("frame:", location.href, parent.length > 0, parent === top);
        try { parent.document; } catch (e) { console.log("seen:", e.name); }
        parent.postMessage("from a content script", "*");
  - id: second
    content_scripts: [{matches: ["https://a.test/*"], js: [other.js]}]
    files:
      other.js: |
        document.addEventListener("other", () => console.log("other:", typeof seen));
web:
  https://a.test/: |
    <script>var early = 1, later = Promise.resolve(5); onmessage = event => console.log("seen:", event.origin, event.data);</script>
    <iframe src="/inner" name=inner></iframe>
  https://a.test/inner: <p>inner
  https://b.test/: <p>b
steps:
  - open: https://a.test/
  - eval: document.dispatchEvent(new Event("tell")); document.dispatchEvent(new Event("other"))
  - eval: document.dispatchEvent(new Event("tell"))
    frame: inner
  - eval: document.body.insertAdjacentHTML("beforeend", "<iframe src=https://b.test/ sandbox></iframe>")
