title: A worker caches what it fetches, and falls back to a stored page when the answer is bad
about: The second visit makes no request. A response with an error status is an ordinary page.
web:
  https://a.test/: <script>navigator.serviceWorker.register('/sw.js')</script>
  https://a.test/sw.js: |
    oninstall = e => e.waitUntil(caches.open('v').then(cache => cache.add('/offline')).then(() => skipWaiting()));
    onfetch = e => e.respondWith((async () => {
      if (e.request.method === 'POST') return new Response(`<script>console.log('posted: ${(await e.request.formData()).get('q')}')</script>`, {status: 500, headers: {'Content-Type': 'text/html'}});
      const hit = await caches.match(e.request);
      if (hit) return hit;
      const response = await fetch(e.request);
      if (!response.ok) return caches.match('/offline');
      e.waitUntil(caches.open('v').then(cache => cache.put(e.request, copy)));
      const copy = response.clone();
      return response;
    })());
  https://a.test/offline: "<script>console.log(`offline: at ${location.pathname}`)</script>"
  https://a.test/page: |
    <script src="/app.js"></script>
    <form method="post" action="/send"><input name="q" value="hello"><button>Send</button></form>
  https://a.test/app.js: "console.log('app: ran')"
steps:
  - open: https://a.test/
  - navigate: https://a.test/page
  - reload
  - click: button
  - navigate: https://a.test/missing
