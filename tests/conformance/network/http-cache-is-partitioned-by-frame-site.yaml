title: Under one top-level site, each frame's site has a cache of its own
about: A page that a cross-site link leads to is cached apart from the same page typed in.
web:
  https://a.test/: <script src="https://cdn.test/lib.js"></script><a id="out" href="https://c.test/">Leave</a>
  https://a.test/framing: <iframe src="https://b.test/"></iframe>
  https://b.test/: <script src="https://cdn.test/lib.js"></script>
  https://c.test/: {headers: {Cache-Control: max-age=3600}, body: <p>Cached}
  https://cdn.test/lib.js: {headers: {Cache-Control: max-age=3600}}
steps:
  - open: https://c.test/
  - open: https://a.test/framing
  - open: https://a.test/
  - click: "#out"
  - open: https://c.test/
