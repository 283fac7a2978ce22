title: A service worker answers with a stream
about: fetch reads it while it is being made, and its failure or cancellation crosses between the two. A clone and a cache get all of it.
web:
  https://a.test/: |
    <script>
      navigator.serviceWorker.register('/sw.js');
      const log = (...parts) => console.log('page: ' + parts.join(' '));
      const text = async path => (await fetch(path)).text().catch(error => error.name);
      async function run() {
        const reader = (await fetch('/open')).body.getReader();
        log(new TextDecoder().decode((await reader.read()).value));
        await reader.cancel();
        log(await text('/fate'));
        log(await text('/bad'));
        const counted = await fetch('/count');
        const cache = await caches.open('c');
        await cache.put('/kept', counted.clone());
        log(await counted.text(), await (await cache.match('/kept')).text());
        log(await text('/handled'));
      }
    </script>
  https://a.test/sw.js: |
    onactivate = e => e.waitUntil(clients.claim());
    const bytes = text => new TextEncoder().encode(text);
    const fate = Promise.withResolvers();
    let handled = 0;
    onfetch = e => {
      let next = 0;
      const body = {
        '/open': () => new ReadableStream({start: c => c.enqueue(bytes('first')), cancel: () => fate.resolve('cancelled')}),
        '/bad': () => new ReadableStream({start: c => c.enqueue('no bytes')}),
        '/count': () => new ReadableStream({pull: c => ++next > 3 ? c.close() : c.enqueue(bytes(next))}),
        '/fate': () => fate.promise,
        '/handled': () => `${handled} handled`,
      }[new URL(e.request.url).pathname];
      if (!body) return;
      e.handled.then(() => handled++);
      e.respondWith(Promise.resolve(body()).then(made => new Response(made, {headers: {'Content-Type': 'text/plain'}})));
    };
steps:
  - open: https://a.test/
  - eval: run()
