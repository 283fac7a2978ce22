title: Each hop of a redirect sets and sends its own cookies
about: A bounce through another site does not cost a same-site navigation its Strict cookies, since only the initiator counts.
web:
  https://a.test/:
    headers: {Set-Cookie: [strict=1; SameSite=Strict, lax=1; SameSite=Lax]}
    body: |
      <a id="go" href="https://b.test/bounce">Go</a>
      <script>fetch('https://b.test/bounce?fetch', {mode: 'no-cors', credentials: 'include'})</script>
  https://b.test/bounce:
    redirect: https://a.test/back
    headers: {Set-Cookie: [hop=1; SameSite=Strict]}
  https://a.test/back: "<script>console.log(`back: ${document.cookie}`)</script>"
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - click: "#go"
  - navigate: https://b.test/
