title: Web interfaces are ordinary JavaScript classes, one set for each frame
web:
  https://a.test/: |
    <iframe></iframe>
    <script>
      const t = (name, run) => { try { console.log(`a: ${name} ${run()}`); } catch (e) { console.log(`a: ${name} ${e.name}`); } };
      const inner = frames[0];
      t('window', () => [this === window, globalThis === self, window instanceof Window, window instanceof EventTarget, `${window}`, `${document}`]);
      t('realms', () => [inner.Node === Node, inner.document.body instanceof Node, inner.document.body instanceof inner.Node, new inner.Array() instanceof Array, inner.eval('window') === inner]);
      t('their error', () => { try { inner.document.createElement(''); } catch (e) { return [e instanceof DOMException, e instanceof inner.DOMException, e instanceof inner.Error]; } });
      t('illegal constructor', () => new Node());
      t('without new', () => Event('x'));
      t('too few', () => document.createElement());
      t('wrong this', () => Node.prototype.appendChild.call({}, document));
      t('shape', () => [Event.length, Event.name, Node.ELEMENT_NODE, document.TEXT_NODE, Object.getPrototypeOf(Element) === Node, Object.keys(document.body)]);
      t('accessor', () => { const d = Object.getOwnPropertyDescriptor(Node.prototype, 'textContent'); return [typeof d.get, typeof d.set, d.enumerable, d.configurable]; });
      t('read-only', () => { 'use strict'; document.body.tagName = 'x'; });
      t('subclass', () => { class Bus extends EventTarget { size = 1; } const bus = new Bus(); return [bus instanceof Bus, bus.size, bus.dispatchEvent(new Event('x'))]; });
      t('patched', () => { const original = Element.prototype.setAttribute; let seen; Element.prototype.setAttribute = function (...args) { seen = args; original.apply(this, args); }; document.body.setAttribute('a', 1); return seen; });
      t('expando', () => { const key = Symbol(); document.body[key] = 1; return [document.querySelector('body')[key], new WeakMap([[window, 2]]).get(self)]; });
      t('replaced global', () => { window.URL = 5; return [URL, delete window.URL, typeof URL]; });
      t('lists', () => { const list = document.querySelectorAll('iframe'); return [Object.keys(list), 0 in list, 1 in list, typeof list.forEach, typeof document.forms.forEach, Array.prototype.slice.call(list).length]; });
      t('recursion', () => { const again = () => again(); again(); });
      t('date', () => [new Date(0).getTime(), new Date() instanceof Date, typeof Date(), Date.UTC(2000, 0), Date.prototype.constructor === Date]);
      t('base64', () => [btoa('é'), escape(atob(' 6Q ')), new TextDecoder().decode(new TextEncoder().encode('\ud800€')) === '\ufffd€']);
      t('query', () => { const p = new URLSearchParams({b: '1 2', a: '&'}); p.append('b', 3); p.sort(); return [p, p.size, p.getAll('b'), [...p.keys()]]; });
      t('digest', () => crypto.subtle.digest('SHA-256', new Uint8Array(1)).then(bytes => t('bytes', () => new Uint8Array(bytes, 0, 4))));
    </script>
steps:
  - open: https://a.test/
