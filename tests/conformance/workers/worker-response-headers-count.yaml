title: The headers of a worker's response count as a server's would
about: It can make a page cross-origin isolated or turn a navigation into nothing, but it cannot set a cookie.
web:
  https://a.test/: <script>navigator.serviceWorker.register('/sw.js')</script>
  https://a.test/sw.js: |
    const page = "<script>console.log(`a: isolated ${crossOriginIsolated} [${document.cookie}]`)</script>";
    onfetch = e => {
      if (e.request.url.endsWith('/nothing')) e.respondWith(new Response(null, {status: 204}));
      if (e.request.url.endsWith('/text')) e.respondWith(new Response(page));
      if (e.request.url.endsWith('/isolated')) e.respondWith(new Response(page, {headers: {'Content-Type': 'text/html', 'Set-Cookie': 'id=1',
        'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp'}}));
    };
steps:
  - open: https://a.test/
  - navigate: https://a.test/nothing
  - navigate: https://a.test/text
  - navigate: https://a.test/isolated
