title: A popup counts as a top-level navigation for cookies, and a frame never does
about: A same-site frame that a cross-site child navigates goes without Lax cookies.
web:
  https://a.test/:
    headers: {Set-Cookie: [strict=1; SameSite=Strict, lax=1; SameSite=Lax, none=1; SameSite=None; Secure]}
    body: <iframe name="widget" src="https://b.test/"></iframe>
  https://b.test/: |
    <button id="popup" onclick="window.open('https://a.test/popup')">Open</button>
    <a id="home" href="https://a.test/framed">Home</a>
  https://a.test/popup: <p>Popup
  https://a.test/framed: "<script>console.log(`framed: ${document.cookie}`)</script>"
steps:
  - open: https://a.test/
  - click: "#popup"
    frame: widget
  - click: "#home"
    frame: widget
    tab: 1
