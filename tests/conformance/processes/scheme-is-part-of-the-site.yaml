title: HTTP and HTTPS of one host are two sites
web:
  http://a.test/: <iframe src="https://a.test/"></iframe> <a id="next" href="https://a.test/">Secure</a>
  https://a.test/: <p>Secure
steps:
  - open: http://a.test/
  - click: "#next"
