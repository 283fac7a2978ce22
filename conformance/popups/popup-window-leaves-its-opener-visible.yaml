title: A popup window leaves its opener visible
about: Without features the new page is a tab, which hides the opener. A size asks for a window of its own.
web:
  https://a.test/: |
    <button id="tab" onclick="window.open('/new')">Tab</button>
    <button id="window" onclick="window.open('/new', '', 'width=300,height=300')">Window</button>
    <script>document.onvisibilitychange = () => console.log('opener: ' + document.visibilityState)</script>
  https://a.test/new: "<script>console.log('new: ' + document.visibilityState)</script>"
steps:
  - open: https://a.test/
  - click: "#tab"
  - click: "#window"
