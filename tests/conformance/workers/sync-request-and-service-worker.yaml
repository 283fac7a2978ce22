title: A synchronous request passes through the service worker from a worker, but not from a window
web:
  https://a.test/: |
    <script>
      const get = (url) => { const x = new XMLHttpRequest(); x.open('GET', url, false); try { x.send(); return `${x.status} ${x.responseText}`; } catch (e) { return e.name; } };
      const ask = () => { for (const path of ['/answered', '/refused', '/passed', '/fetched']) console.log(`page: ${path} ${get(path)}, controlled ${!!navigator.serviceWorker.controller}`); };
      navigator.serviceWorker.register('/sw.js');
    </script>
  https://a.test/sw.js: |
    addEventListener('activate', (event) => event.waitUntil(clients.claim()));
    addEventListener('fetch', (event) => {
      const path = new URL(event.request.url).pathname;
      if (path === '/answered') event.respondWith(new Response('from the worker'));
      if (path === '/refused') event.respondWith(Response.error());
      if (path === '/moved') event.respondWith(Response.redirect('/answered'));
      if (path === '/fetched') event.respondWith(fetch('/passed'));
    });
  https://a.test/answered: from the server
  https://a.test/refused: from the server
  https://a.test/passed: passed on
  https://a.test/w.js: |
    for (const path of ['/answered', '/refused', '/passed', '/fetched', '/moved']) {
      const x = new XMLHttpRequest();
      x.open('GET', path, false);
      try { x.send(); postMessage(`${path} ${x.responseText} ${x.responseURL}`); } catch (e) { postMessage(`${path} ${e.name}`); }
    }
steps:
  - open: https://a.test/
  - eval: ask()
  - eval: "void (new Worker('/w.js').onmessage = (e) => console.log(`worker: ${e.data}`))"
