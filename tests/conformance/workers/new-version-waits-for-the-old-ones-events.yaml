title: Even after skipWaiting, a new version waits for the old one's events
about: A module that throws or awaits is never installed, and updateViaCache follows the latest registration.
web:
  https://a.test/: |
    <script>
      const sw = navigator.serviceWorker;
      sw.register('/one.js');
      async function show() {
        const {active, waiting, updateViaCache} = await sw.getRegistration();
        console.log(`state: ${active.scriptURL} ${waiting?.state} ${updateViaCache}`);
      }
      async function refused() {
        for (const script of ['/throws.js', '/awaits.js']) {
          await sw.register(script, {type: 'module', scope: '/m/'}).catch(error => console.log(`refused: ${script} ${error.name}`));
        }
      }
    </script>
  https://a.test/one.js: |
    const gate = Promise.withResolvers();
    onactivate = e => e.waitUntil(clients.claim());
    onmessage = e => e.data === 'hold' ? e.waitUntil(gate.promise) : gate.resolve();
  https://a.test/two.js: skipWaiting();
  https://a.test/throws.js: missing();
  https://a.test/awaits.js: await 0;
steps:
  - open: https://a.test/
  - eval: sw.controller.postMessage('hold')
  - eval: "sw.register('/two.js', {updateViaCache: 'none'})"
  - eval: show()
  - eval: sw.controller.postMessage('go')
  - eval: show()
  - eval: refused()
