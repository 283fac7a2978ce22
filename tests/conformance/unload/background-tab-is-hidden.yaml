title: A tab in the background is hidden
about: Every frame of the tab hears of the change, in whichever process it lives.
web:
  https://a.test/: <iframe name="child" src="https://b.test/"></iframe><script src="/watch.js"></script>
  https://b.test/: <script src="https://a.test/watch.js"></script>
  https://a.test/watch.js: |
    document.onvisibilitychange = () => console.log(`${name || 'top'}: ${document.visibilityState}`);
  https://c.test/: <p>C
steps:
  - open: https://a.test/
  - open: https://c.test/
  - eval: "0"
    tab: 1
