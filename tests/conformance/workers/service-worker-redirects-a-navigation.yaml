title: A service worker redirects a navigation to another site
web:
  https://a.test/: |
    <script>navigator.serviceWorker.register('/sw.js'); navigator.serviceWorker.ready.then(r => console.log('a: ready ' + r.scope))</script>
  https://a.test/sw.js: |
    onfetch = e => { if (e.request.url.endsWith('/away')) e.respondWith(Response.redirect('https://b.test/')); };
  https://b.test/: "<script>console.log('b: controlled ' + !!navigator.serviceWorker.controller)</script>"
steps:
  - open: https://a.test/
  - navigate: https://a.test/away
