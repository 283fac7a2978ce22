title: Arguments are converted, and overloads chosen, by the IDL's types
web:
  https://a.test/: |
    <!doctype html><body><script>
      const show = (name, run) => { try { console.log(`${name}: ${JSON.stringify(run())}`); } catch (e) { console.log(`${name}: ${e.name}`); } };
      const spy = (reads, values = {}) => new Proxy(values, { get: (target, key) => (reads.push(String(key)), target[key]) });
      const div = document.createElement('div');
      show('USVString', () => new URLSearchParams([['a\ud800', '\ud83d\ude00']]).toString());
      show('ByteString', () => new Headers({a: '\u0100'}));
      show('null to empty', () => { div.innerHTML = null; const text = new Text('x'); text.data = null; return [div.innerHTML, text.data]; });
      show('null to text', () => { div.id = null; return div.id; });
      show('nullable', () => { div.textContent = undefined; return div.childNodes.length; });
      show('symbol', () => div.setAttribute('a', Symbol()));
      show('wrap', () => [new MouseEvent('x', {button: 65537, buttons: -1}), new UIEvent('x', {detail: 2 ** 32 + 5.9})].map(e => [e.button, e.buttons, e.detail]));
      show('clamp', () => [new Blob(['abcdef']).slice(1.5).size, new Blob(['abcdef']).slice(2.5).size, new Blob(['abc']).slice(0, Infinity).size]);
      show('enforce range', () => AbortSignal.timeout(-1));
      show('non-finite', () => new WheelEvent('x', {deltaX: NaN}));
      show('unrestricted', () => String(new DOMRect(NaN).x));
      show('enum', () => new Request('/', {mode: 'odd'}));
      show('enum attribute', () => { history.scrollRestoration = 'odd'; return history.scrollRestoration; });
      show('interface', () => div.appendChild({}));
      show('required member', () => new PromiseRejectionEvent('x', {}));
      show('not a dictionary', () => new Event('x', 1));
      show('dictionary order', () => { const reads = []; new CustomEvent('x', spy(reads)); return reads; });
      show('read once', () => { const reads = []; div.addEventListener('x', null, spy(reads)); return reads; });
      show('left to right', () => { const order = []; const text = name => ({toString: () => (order.push(name), 'a')}); div.setAttributeNS(text(1), text(2), text(3)); return order; });
      show('sequence', () => new Blob(new Set(['a', 1, new Uint8Array(2), new Blob(['bc']), {}])).size);
      show('string is no sequence', () => new Blob('abc'));
      show('record', () => [...new Headers(Object.create({inherited: 1}, {own: {value: 2, enumerable: true}, hidden: {value: 3}}))]);
      show('symbol key', () => new Headers({[Symbol()]: 1}));
      show('union', () => { div.replaceChildren(1, null, new Comment('c')); return div.innerHTML; });
      show('overload by count', () => new FormData().append('a', 'text', 'name.txt'));
      show('overload by type', () => { const data = new FormData(); data.append('a', new Blob(), 'name.txt'); data.append('b', 1); return [data.get('a').name, data.get('b')]; });
      show('too few', () => div.setAttribute('a'));
      show('default', () => [new DOMException().name, new TextDecoder(undefined).encoding, new Response().status]);
      caches.open().catch(e => console.log(`rejected: ${e.name}`));
    </script>
steps:
  - open: https://a.test/
