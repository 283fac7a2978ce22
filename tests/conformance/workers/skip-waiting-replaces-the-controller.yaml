title: skipWaiting lets a new worker take over a page that the old one controls
about: The page asks the waiting worker by a message, gets controllerchange, and its next request reaches the new version.
web:
  https://a.test/: |
    <script>
      const sw = navigator.serviceWorker;
      const read = async () => console.log(`a: ${await (await fetch('/version')).text()}`);
      sw.oncontrollerchange = () => { console.log(`a: controller ${sw.controller.scriptURL}`); read(); };
      sw.register('/one.js');
      async function update() {
        const old = sw.controller;
        old.onstatechange = () => console.log(`old: ${old.state}`);
        const registration = await sw.register('/two.js');
        registration.onupdatefound = () => console.log('new: updatefound');
        const next = registration.installing;
        next.onstatechange = () => console.log(`new: ${next.state}`);
      }
    </script>
  https://a.test/one.js: |
    onactivate = e => e.waitUntil(clients.claim());
    onfetch = e => e.respondWith(new Response('one'));
  https://a.test/two.js: |
    onmessage = e => skipWaiting();
    onfetch = e => e.respondWith(new Response('two'));
steps:
  - open: https://a.test/
  - eval: update()
  - eval: read()
  - eval: sw.getRegistration().then(r => r.waiting.postMessage('now'))
