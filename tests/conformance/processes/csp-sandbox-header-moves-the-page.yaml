title: A sandbox that the response declares
web:
  https://a.test/: <a id="next" href="/boxed">Next</a> <iframe src="/boxed"></iframe>
  https://a.test/boxed:
    headers: {Content-Security-Policy: sandbox allow-scripts}
    body: "<script>console.log(`boxed: origin ${origin}`)</script>"
steps:
  - open: https://a.test/
  - click: "#next"
  - back
