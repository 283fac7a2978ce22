title: A service worker hears of the cookies that it has subscribed to
about: Not of others, nor of an HttpOnly one, and a subscription cannot reach outside its scope.
web:
  https://a.test/: |
    <script>
      new BroadcastChannel('log').onmessage = e => console.log('worker: ' + e.data);
      navigator.serviceWorker.register('/app/sw.js');
      async function subscribe() {
        const {cookies} = await navigator.serviceWorker.getRegistration('/app/');
        await cookies.subscribe([{name: 'theme'}, {name: 'theme'}, {name: 'hidden'}]);
        await cookies.subscribe([{url: '/elsewhere'}]).catch(error => console.log('refused: ' + error.name));
        console.log('all: ' + JSON.stringify(await cookies.getSubscriptions()));
      }
    </script>
  https://a.test/hide:
    headers: {Set-Cookie: hidden=1; HttpOnly}
  https://a.test/app/sw.js: |
    const log = new BroadcastChannel('log');
    oncookiechange = e => log.postMessage(`changed ${e.changed.map(c => c.value)}, deleted ${e.deleted.map(c => c.name)}`);
steps:
  - open: https://a.test/
  - eval: subscribe()
  - eval: "cookieStore.set('other', '1').then(() => fetch('/hide')).then(() => cookieStore.set('theme', 'dark'))"
  - eval: cookieStore.delete('theme')
  - eval: "cookieStore.get({url: '/other'}).catch(error => console.log('refused: ' + error.name))"
