title: A worker's script must exist, be JavaScript, run, and install
about: A failed install leaves no registration behind.
web:
  https://a.test/: |
    <script type="module">
      const sw = navigator.serviceWorker;
      for (const url of ['/missing.js', '/page', '/moved.js', '/throws.js', 'https://b.test/sw.js', 'data:text/javascript,']) {
        await sw.register(url).then(() => console.log(`a: ${url} registered`), e => console.log(`a: ${url} ${e.name}`));
      }
      const {installing} = await sw.register('/fails.js');
      await new Promise(resolve => installing.onstatechange = resolve);
      console.log(`a: ${installing.state}, ${(await sw.getRegistrations()).length} left`);
      console.log(`a: ${(await sw.register('/js/wide.js', {scope: '/'})).scope}`);
    </script>
  https://a.test/page: <p>No script
  https://a.test/moved.js: {redirect: /fails.js}
  https://a.test/throws.js: throw new Error('broken')
  https://a.test/fails.js: oninstall = e => e.waitUntil(caches.open('v1').then(cache => cache.add('/gone')))
  https://a.test/js/wide.js: {headers: {Service-Worker-Allowed: /}}
  http://b.test/: "<script>console.log(`b: ${'serviceWorker' in navigator} ${'caches' in window} ${'cookieStore' in window}`)</script>"
steps:
  - open: https://a.test/
  - navigate: http://b.test/
