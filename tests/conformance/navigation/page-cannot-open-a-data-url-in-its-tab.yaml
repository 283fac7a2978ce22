title: A data URL can be typed but not linked to
web:
  https://a.test/: <a id="data" href="data:text/html,hello">Data</a> <a id="blank" href="about:blank">Blank</a>
steps:
  - open: https://a.test/
  - click: "#data"
  - click: "#blank"
  - back
  - navigate: data:text/html,typed
  - navigate: about:blank
  - navigate: https://a.test/
