title: An unregistered worker keeps its open pages, but gets no new ones
about: Unregistering takes effect with the next navigation.
web:
  https://a.test/: |
    <script>
      const read = async () => console.log(`a: ${await (await fetch('/data.txt')).text()}`);
      read();
    </script>
  https://a.test/sw.js: |
    onfetch = e => { if (e.request.url.endsWith('.txt')) e.respondWith(new Response('from the worker')); };
  https://a.test/data.txt: from the network
steps:
  - open: https://a.test/
  - eval: navigator.serviceWorker.register('/sw.js')
  - reload
  - eval: "navigator.serviceWorker.getRegistration().then(r => r.unregister()).then(gone => { console.log(`a: unregistered ${gone}`); read(); })"
  - reload
