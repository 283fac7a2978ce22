title: Members have the places, lengths and descriptors of the IDL, and attributes reflect by it
web:
  https://a.test/: |
    <!doctype html><body><script>
      const show = (name, run) => { try { console.log(`${name}: ${JSON.stringify(run())}`); } catch (e) { console.log(`${name}: ${e.name}`); } };
      const own = Object.getOwnPropertyDescriptor;
      const make = name => document.createElement(name);
      const chain = object => object ? [Object.prototype.toString.call(object), ...chain(Object.getPrototypeOf(object))] : [];
      show('lengths', () => [postMessage, Event, XMLHttpRequest.prototype.open, Element.prototype.append, alert, Image].map(f => f.length));
      show('accessor names', () => [own(Node.prototype, 'textContent').get.name, own(Node.prototype, 'textContent').set.name]);
      show('places', () => [Element, HTMLElement].map(type => Object.hasOwn(type.prototype, 'offsetWidth')));
      show('constants', () => [DOMException.DATA_CLONE_ERR, NodeFilter.SHOW_ALL, WheelEvent.prototype.DOM_DELTA_PAGE, 'prototype' in NodeFilter]);
      show('unforgeable', () => [own(new Event('x'), 'isTrusted').configurable, own(document, 'location').configurable, 'isTrusted' in Event.prototype]);
      show('replaceable', () => { innerWidth = 'mine'; return own(window, 'innerWidth'); });
      show('forwards', () => { const div = make('div'); div.classList = 'a b'; div.style = 'color: red'; return div.outerHTML; });
      show('same object', () => [document.styleSheets === document.styleSheets, document.implementation === document.implementation]);
      show('frozen', () => Object.isFrozen(navigator.languages));
      show('unscopable', () => Element.prototype[Symbol.unscopables].remove);
      show('iterator', () => { const list = new URLSearchParams('a=1&b=2'); const keys = list.keys(); list.delete('a'); return [String(keys), keys.next().value]; });
      show('chains', () => [chain(new Text()), chain(window).slice(2)]);
      show('roots', () => [Object.getPrototypeOf(EventTarget.prototype) === Object.prototype, Object.getPrototypeOf(DOMParser) === Function.prototype]);
      show('named', () => { document.body.append(Object.assign(make('form'), {name: 'order'})); return ['order' in document, document.order.tagName]; });
      show('clamped', () => ['0', '5000', 'x', ' +7px'].map(text => { const cell = make('td'); cell.setAttribute('colspan', text); return cell.colSpan; }));
      show('non-negative', () => { const input = make('input'); input.maxLength = -1; });
      show('fallback', () => { const area = make('textarea'); area.rows = 0; return [area.getAttribute('rows'), make('input').maxLength]; });
      show('keyword', () => { const link = make('a'); link.referrerPolicy = 'ORIGIN'; const known = link.referrerPolicy; link.referrerPolicy = 'odd'; return [known, link.referrerPolicy]; });
      show('nullable keyword', () => { const image = make('img'); const before = image.crossOrigin; image.crossOrigin = ''; return [before, image.crossOrigin]; });
      show('aria', () => { const div = make('div'); div.ariaLabel = 'x'; const set = div.outerHTML; div.ariaLabel = null; return [set, div.outerHTML]; });
    </script>
steps:
  - open: https://a.test/
