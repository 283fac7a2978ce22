title: A cross-site popup navigates its opener
web:
  https://a.test/: |
    <button id="open" onclick="window.open('https://b.test/')">Open</button>
    <script>onpagehide = e => console.log('a: pagehide ' + e.persisted)</script>
  https://b.test/: <button id="go" onclick="opener.location = 'https://b.test/fake'">Go</button>
  https://b.test/fake: "<script>console.log(`fake: referrer ${document.referrer}`)</script>"
steps:
  - open: https://a.test/
  - click: "#open"
  - click: "#go"
    tab: 2
  - back:
    tab: 1
