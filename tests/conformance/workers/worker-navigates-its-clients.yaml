title: A service worker navigates a window that it controls
about: The promise gives the new client, null for another origin, and a TypeError for a window that is not the worker's.
web:
  https://a.test/: |
    <script>
      const sw = navigator.serviceWorker;
      sw.onmessage = e => console.log('worker: ' + e.data);
      sw.register('/app/sw.js');
      const send = async (from, to) => (await sw.getRegistration('/app/')).active.postMessage({from, to});
    </script>
  https://a.test/app/one: <script>history.replaceState(0, '', 'renamed')</script>
  https://a.test/app/two: two
  https://b.test/: b
  https://a.test/app/sw.js: |
    onmessage = e => e.waitUntil((async () => {
      const all = await clients.matchAll({includeUncontrolled: true});
      const client = all.find(each => each.url === 'https://a.test' + e.data.from);
      e.source.postMessage(await client.navigate(e.data.to).then(next => `now ${next && next.url}`, error => error.name));
    })());
steps:
  - open: https://a.test/
  - eval: "document.documentElement.append(Object.assign(document.createElement('iframe'), {src: '/app/one'}))"
  - eval: send('/', 'two')
  - eval: send('/app/one', 'about:blank')
  - eval: send('/app/one', 'two')
  - eval: send('/app/two', 'https://b.test/')
