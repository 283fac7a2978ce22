title: A worker that claims its clients evicts those in the back/forward cache
about: A frozen page cannot be told of its new controller, so Back loads it again.
web:
  https://a.test/: |
    <a id="next" href="/setup">Next</a>
    <script>onpageshow = e => console.log(`a: pageshow ${e.persisted} controlled ${navigator.serviceWorker.controller !== null}`)</script>
  https://a.test/setup: <script>navigator.serviceWorker.register('/sw.js')</script>
  https://a.test/sw.js: onactivate = e => e.waitUntil(clients.claim())
steps:
  - open: https://a.test/
  - click: "#next"
  - back
  - click: "#next"
  - back
