title: Request, Response and Headers guard their contents
about: A body can be read once, and headers that belong to the browser are dropped.
web:
  https://a.test/: |
    <script type="module">
      const log = async f => { try { console.log(`a: ${await f()}`); } catch (e) { console.log(`a: ${e.name}`); } };
      await log(() => [...new Headers([['B', '1'], ['a', '2'], ['b', '3']])].join('|'));
      await log(() => [...new Request('/', {headers: {Cookie: 'x', 'X-Ok': '1'}}).headers.keys()]);
      await log(() => new Request('/', {body: 'x'}));
      await log(() => { const r = new Request('/x#f', {method: 'post', body: new URLSearchParams({q: 'a b'})}); return [r.method, r.url, r.mode, r.credentials, r.referrer, r.headers.get('content-type')]; });
      await log(async () => { const r = new Response('hi'); const copy = r.clone(); return [await r.text(), r.bodyUsed, await copy.text(), r.type, r.url, r.statusText]; });
      await log(async () => { const r = new Response('hi'); await r.text(); return r.text(); });
      await log(() => new Response('{').json());
      await log(async () => (await Response.json({n: 1}, {status: 201}).json()).n);
      await log(() => new Response('x', {status: 204}));
      await log(async () => { const r = await fetch('/nothing'); return [r.ok, r.status, r.statusText, await r.text()]; });
      await log(async () => (await fetch('/')).headers.set('a', 'b'));
      await log(async () => (await new Response('abc').body.getReader().read()).value);
      await log(async () => { const form = new FormData(); form.append('k', 'v'); return (await new Response(form).formData()).get('k'); });
      await log(async () => (await fetch(URL.createObjectURL(new Blob(['from a blob'])))).text());
      await log(() => fetch('https://nowhere.test/'));
    </script>
steps:
  - open: https://a.test/
