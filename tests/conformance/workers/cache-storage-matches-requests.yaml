title: Cache Storage matches by URL, and by query and method unless told not to
about: addAll stores all of its files or none.
web:
  https://a.test/: |
    <script type="module">
      const log = async f => { try { console.log(`a: ${await f()}`); } catch (e) { console.log(`a: ${e.name}`); } };
      const one = await caches.open('one'), two = await caches.open('two');
      await two.put('/x?v=1', new Response('in two'));
      await one.put('/x?v=1', new Response('replaced'));
      await one.put('/x?v=1#f', new Response('in one'));
      await log(async () => (await caches.match('/x?v=1')).text());
      await log(async () => (await caches.match('/x?v=1', {cacheName: 'two'})).text());
      await log(() => one.match('/x'));
      await log(async () => (await one.match('/x', {ignoreSearch: true})).text());
      await log(() => one.put(new Request('/x', {method: 'POST'}), new Response('')));
      await log(() => one.addAll(['/file.txt', '/missing.txt']));
      await log(async () => (await one.keys()).map(r => r.url));
      await log(async () => { await two.add('/file.txt'); const r = await two.match('/file.txt'); return [r.type, r.url, await r.text()]; });
      await log(async () => [await caches.delete('one'), await caches.has('one'), await caches.keys(), await one.delete('/x?v=1')]);
    </script>
  https://a.test/file.txt: stored
  https://a.test/missing.txt: {status: 404, delay: 100}
steps:
  - open: https://a.test/
