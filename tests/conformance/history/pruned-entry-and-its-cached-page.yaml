title: What becomes of a cached page whose entry is pruned
web:
  https://a.test/: <a id="b" href="https://b.test/">B</a> <a id="c" href="https://c.test/">C</a>
  https://b.test/: <p>B
  https://c.test/: <iframe src="https://b.test/"></iframe>
steps:
  - open: https://a.test/
  - click: "#b"
  - back
  - navigate: https://a.test/?again
  - click: "#c"
