title: A script sees a Strict cookie that its own navigation went without
about: The page is same-site with itself once it has loaded. The reload button keeps the link as initiator, while location.reload is the page's own request.
web:
  https://a.test/:
    headers: {Set-Cookie: [strict=1; SameSite=Strict, lax=1; SameSite=Lax]}
  https://b.test/: <a id="in" href="https://a.test/linked">Visit</a>
  https://a.test/linked: "<script>console.log(`linked: ${document.cookie}`)</script>"
steps:
  - open: https://a.test/
  - navigate: https://b.test/
  - click: "#in"
  - reload
  - eval: location.reload()
