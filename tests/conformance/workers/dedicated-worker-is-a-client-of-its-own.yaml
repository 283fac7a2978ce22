title: A dedicated worker is a client of its own
about: Its URL chooses its controller, a blob worker goes with its creator, and claim reaches both.
web:
  https://a.test/app/: |
    <script>
      const ask = worker => new Promise(done => { worker.onmessage = e => done(e.data); worker.postMessage(0); });
      const code = `onmessage = async () => postMessage(await (await fetch('https://a.test/who')).text())`;
      const workers = {
        inside: new Worker('/app/w.js'),
        outside: new Worker('/w.js'),
        blob: new Worker(URL.createObjectURL(new Blob([code], {type: 'text/javascript'}))),
      };
      async function report() {
        for (const name in workers) console.log(`${name}: ${await ask(workers[name])}`);
        console.log(`page: ${await (await fetch('/who')).text()}`);
      }
    </script>
  https://a.test/who: network
  https://a.test/w.js: &worker |
    onmessage = async () => postMessage(await (await fetch('/who')).text());
  https://a.test/app/w.js: *worker
  https://a.test/app/sw.js: |
    onactivate = e => e.waitUntil(clients.claim());
    onfetch = e => e.respondWith((async () => {
      if (e.request.url.endsWith('made.js')) {
        const own = e.resultingClientId !== '' && e.request.destination;
        return new Response(`onmessage = () => postMessage('made for a ${own}')`, {headers: {'Content-Type': 'text/javascript'}});
      }
      const client = await clients.get(e.clientId);
      const all = await clients.matchAll({type: 'worker'});
      return new Response(`${client?.type} ${client?.frameType} ${client instanceof WindowClient}, listed ${all.some(each => each.id === e.clientId)} among ${all.length}`);
    })());
steps:
  - open: https://a.test/app/
  - eval: report()
  - eval: navigator.serviceWorker.register('sw.js')
  - eval: report()
  - eval: "workers.blob.terminate(); delete workers.blob; workers.made = new Worker('made.js')"
  - eval: report()
