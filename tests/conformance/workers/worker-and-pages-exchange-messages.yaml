title: A service worker answers a page's message and writes to all its clients
about: Each tab has its own process, and the one worker serves them all.
web:
  https://a.test/: |
    <script>
      const label = location.search.slice(1);
      navigator.serviceWorker.onmessage = e => console.log(`${label}: ${e.data} from ${e.source.scriptURL} ${e.origin}`);
      navigator.serviceWorker.register('/sw.js');
      async function ask() {
        const {port1, port2} = new MessageChannel();
        port1.onmessage = e => console.log(`port: ${e.data}`);
        (await navigator.serviceWorker.ready).active.postMessage('hello', [port2]);
      }
    </script>
  https://a.test/sw.js: |
    onmessage = async e => {
      e.ports[0].postMessage(`${e.data} from ${e.source.url} ${e.source.frameType}`);
      const all = await clients.matchAll({includeUncontrolled: true});
      const controlled = await clients.matchAll();
      for (const client of all) client.postMessage(`${controlled.length} of ${all.length}`);
    };
steps:
  - open: https://a.test/?first
  - open: https://a.test/?second
  - eval: ask()
