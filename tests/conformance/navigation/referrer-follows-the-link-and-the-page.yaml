title: The referrer follows the link's policy, then the page's
about: A link can reveal more than its page would, or nothing at all.
web:
  https://a.test/start?secret: |
    <a id="full" href="https://b.test/" target="box" referrerpolicy="unsafe-url">Full</a>
    <a id="none" href="https://b.test/?2" target="box" rel="noreferrer">None</a>
    <a id="page" href="https://b.test/?3" target="box">Page</a>
    <iframe name="box"></iframe>
  https://b.test/: "<script>console.log(`b: [${document.referrer}]`)</script>"
steps:
  - open: https://a.test/start?secret
  - click: "#full"
  - click: "#none"
  - eval: document.head.innerHTML = '<meta name="referrer" content="no-referrer-when-downgrade">'
  - click: "#page"
