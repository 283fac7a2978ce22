title: Leaving a page whose frame has crashed, and coming back
web:
  https://a.test/: |
    <a id="out" href="https://c.test/">Leave</a> <iframe name="ad" src="https://b.test/"></iframe>
    <script>for (const type of ['pageshow', 'pagehide']) addEventListener(type, e => console.log(`a: ${type} ${e.persisted}`))</script>
  https://b.test/: <p>B
  https://c.test/: <p>C
steps:
  - open: https://a.test/
  - kill:
    frame: ad
  - click: "#out"
  - back
