title: fetch follows, refuses or hides a redirect, and CORS applies to every hop
about: After a redirect from one foreign origin to another, the request's origin is null.
web:
  https://a.test/: |
    <script type="module">
      async function ask(url, options) {
        try {
          const r = await fetch(url, options);
          console.log(`a: ${url} ${r.type} ${r.status} ${r.redirected} ${r.url}`);
        } catch (e) {
          console.log(`a: ${url} ${e.name}`);
        }
      }
      await ask('/old');
      await ask('/old?manual', {redirect: 'manual'});
      await ask('/old?error', {redirect: 'error'});
      await ask('/old?post', {method: 'POST', body: 'x'});
      await ask('/out');
      await ask('/out?same', {mode: 'same-origin'});
      await ask('https://b.test/silent');
      await ask('https://b.test/on');
      await ask('https://b.test/home', {mode: 'no-cors'});
      await ask('data:text/plain,hi');
    </script>
  https://a.test/old: {redirect: /new}
  https://a.test/new: ok
  https://a.test/out: {redirect: "https://c.test/for-a"}
  https://b.test/silent: {redirect: "https://c.test/for-a"}
  https://b.test/on: {redirect: "https://c.test/for-a", headers: {Access-Control-Allow-Origin: "*"}}
  https://b.test/home: {redirect: "https://a.test/new"}
  https://c.test/for-a: {headers: {Access-Control-Allow-Origin: "https://a.test"}}
steps:
  - open: https://a.test/
