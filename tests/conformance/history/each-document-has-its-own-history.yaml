title: Each document has its own History, and reopening one in its frame's load event fires no second load
web:
  https://a.test/: |
    <iframe id="frame"></iframe>
    <script>
      const before = frame.contentWindow.history;
      frame.onload = () => {
        console.log("a: load", frame.contentWindow.history === before);
        frame.contentDocument.open();
        frame.contentDocument.close();
      };
      frame.src = "/inner";
    </script>
  https://a.test/inner: <p>Inner
steps:
  - open: https://a.test/
  - eval: |
      const old = frame.contentWindow.history;
      frame.remove();
      try { old.state } catch (error) { console.log("a:", error.name) }
