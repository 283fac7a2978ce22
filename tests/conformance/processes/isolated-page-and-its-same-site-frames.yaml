title: Frames of a cross-origin isolated page
web:
  https://a.test/:
    headers: {Cross-Origin-Opener-Policy: same-origin, Cross-Origin-Embedder-Policy: require-corp}
    body: <iframe src="/own"></iframe> <iframe src="https://www.a.test/"></iframe> <button id="open" onclick="window.open('/')">Open</button>
  https://a.test/own: {headers: {Cross-Origin-Embedder-Policy: require-corp}, body: Own}
  https://www.a.test/: {headers: {Cross-Origin-Embedder-Policy: require-corp, Cross-Origin-Resource-Policy: same-site}, body: Sub}
steps:
  - open: https://a.test/
  - click: "#open"
  - reload
