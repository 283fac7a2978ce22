title: A worker sees scripts, cross-origin fetches, beacons and the requests of dedicated workers
about: It may not answer a CORS request with an opaque response.
web:
  https://a.test/: <script>navigator.serviceWorker.register('/sw.js')</script>
  https://a.test/sw.js: |
    importScripts('/helper.js');
    onfetch = e => {
      const {url, mode, destination, method} = e.request;
      if (url.endsWith('/describe')) e.respondWith(new Response(describe(`${method} ${mode} [${destination}]`)));
      if (url.endsWith('/opaque')) e.respondWith(fetch('https://b.test/lib.js', {mode: 'no-cors'}));
      if (url.endsWith('/echo')) e.respondWith(e.request.text().then(text => new Response(text)));
    };
  https://a.test/helper.js:
    headers: {Cache-Control: max-age=3600}
    body: "const describe = text => `console.log('a: ${text}')`;"
  https://a.test/app: |
    <script src="https://b.test/describe"></script>
    <script src="/opaque"></script>
    <script type="module">
      eval(await (await fetch('https://b.test/describe')).text());
      await fetch('/opaque').catch(e => console.log(`a: ${e.name}`));
      console.log(`a: ${await (await fetch('/echo', {method: 'POST', body: 'echoed'})).text()}`);
      navigator.sendBeacon('/beacon');
      new Worker('/worker.js').onmessage = e => console.log(`a: ${e.data}`);
    </script>
  https://a.test/worker.js: "fetch('/echo', {method: 'POST', body: 'from a dedicated worker'}).then(r => r.text()).then(postMessage)"
  https://b.test/lib.js: "console.log('a: opaque script ran')"
steps:
  - open: https://a.test/
  - navigate: https://a.test/app
