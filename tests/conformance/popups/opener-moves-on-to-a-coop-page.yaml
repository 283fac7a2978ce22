title: The opener itself navigates to a page with COOP
web:
  https://a.test/: <button id="open" onclick="window.open('/popup')">Open</button> <a id="next" href="/strict">Next</a>
  https://a.test/popup: <p>Popup
  https://a.test/strict: {headers: {Cross-Origin-Opener-Policy: same-origin}, body: Strict}
steps:
  - open: https://a.test/
  - click: "#open"
  - click: "#next"
  - eval: "console.log(`popup: opener ${!!opener}, closed ${opener?.closed}`)"
    tab: 2
  - back
  - eval: "console.log(`popup: opener ${!!opener}, closed ${opener?.closed}`)"
    tab: 2
