title: The redirects of a service worker and of a server count towards one limit
about: Each sends the navigation back to the other, so neither sees more than one redirect in a row.
web:
  https://a.test/: <script>navigator.serviceWorker.register('/sw.js')</script>
  https://a.test/sw.js: |
    onfetch = e => { if (e.request.url.endsWith('/ping')) e.respondWith(Response.redirect('https://b.test/pong')); };
  https://b.test/pong: {redirect: "https://a.test/ping"}
steps:
  - open: https://a.test/
  - navigate: https://b.test/pong
