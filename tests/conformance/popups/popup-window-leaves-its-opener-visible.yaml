title: A popup window leaves its opener visible
about: A new tab hides the opener. A size asks for a window of its own, and the opener stays visible until another tab covers it.
web:
  https://a.test/: |
    <a id="tab" href="/new" target="_blank">Tab</a>
    <button id="window" onclick="window.open('/new', '', 'width=300,height=300')">Window</button>
    <script>document.onvisibilitychange = () => console.log('opener: ' + document.visibilityState)</script>
  https://a.test/new: <p>New
steps:
  - open: https://a.test/
  - click: "#tab"
  - click: "#window"
  - open: https://a.test/new
