title: A popup with COOP on the site of one of the opener's frames
web:
  https://a.test/: <iframe src="https://b.test/"></iframe> <button id="open" onclick="window.open('https://b.test/strict')">Open</button>
  https://b.test/: <p>B
  https://b.test/strict: {headers: {Cross-Origin-Opener-Policy: same-origin}, body: Strict}
steps:
  - open: https://a.test/
  - click: "#open"
