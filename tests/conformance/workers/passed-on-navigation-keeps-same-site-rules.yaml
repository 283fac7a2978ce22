title: A navigation that a worker passes on still goes without Strict cookies if another site started it
about: A request that the worker makes itself is same-site.
web:
  https://a.test/:
    headers: {Set-Cookie: [strict=1; SameSite=Strict, lax=1; SameSite=Lax]}
    body: <script>navigator.serviceWorker.register('/sw.js')</script>
  https://a.test/sw.js: |
    onfetch = e => e.respondWith(fetch(e.request.url.endsWith('/own') ? e.request.url : e.request));
  https://b.test/: <a id="passed" href="https://a.test/passed">Passed on</a> <a id="own" href="https://a.test/own">Own</a>
  https://a.test/passed: <p>Passed
  https://a.test/own: <p>Own
steps:
  - open: https://a.test/
  - navigate: https://b.test/
  - click: "#passed"
  - navigate: https://b.test/
  - click: "#own"
