title: Origin-Agent-Cluster on a main frame
web:
  https://a.test/: <a id="next" href="https://www.a.test/">Next</a>
  https://www.a.test/:
    headers: {Origin-Agent-Cluster: "?1"}
    body: <a id="next" href="/two">Next</a> <iframe src="https://a.test/"></iframe>
  https://www.a.test/two: <p>Two
steps:
  - open: https://a.test/
  - click: "#next"
  - click: "#next"
  - back
