title: The names that a real browser has
about: >
  Played in Chromium, this prints, each after "line:", the lines of bindings/graal/standard-names.txt, by which the renderer tells a
  standard API that it lacks from a name of the page's own.
web:
  https://a.test/names.js: |
    // Prefixed and legacy names, which libraries probe for and then do without.
    const dispensable = /^(on)?webkit|^v8|^(chrome|scheduling|TextEvent)$|^\d/i;
    const own = object => Object.getOwnPropertyNames(object)
      .filter(name => name !== 'constructor' && !dispensable.test(name)).sort();
    // Families of which no object can exist unless their entry point does.
    const unreachable = /^(WebGL|GPU|XR|RTC|USB|HID|Bluetooth|MIDI|IDB|ML|Payment|Speech|Presentation|CanvasRendering|OffscreenCanvas|SVG(?!Element$))/;
    const ofEveryFunction = ['arguments', 'caller', 'length', 'name', 'prototype'];
    const isConstructible = type => {
      try { new type(); return true; } catch (error) { return !/Illegal constructor/.test(error.message); }
    };
    const names = () => {
      const found = {};
      for (const name of own(self)) {
        const type = Object.getOwnPropertyDescriptor(self, name).value;
        const isInterface = type?.prototype?.[Symbol.toStringTag] === name;
        if (isInterface && !unreachable.test(name)) found[name] = own(type.prototype);
        const isNamespace = type?.[Symbol.toStringTag] === name;
        if ((isNamespace || typeof type === 'function') && !unreachable.test(name)) {
          found[`${name}+static`] = own(type).filter(member => isNamespace || !ofEveryFunction.includes(member));
        }
      }
      found[self.constructor.name] = own(self);
      return found;
    };
  https://a.test/worker.js: importScripts('/names.js'); postMessage(names())
  https://a.test/service.js: importScripts('/names.js'); self.addEventListener('message', event => event.source.postMessage(names()))
  https://a.test/: |
    <script src="/names.js"></script>
    <script type="module">
      const reply = port => new Promise(resolve => port.addEventListener('message', event => resolve(event.data)));
      const secure = names();
      const insecure = reply(window);
      const inWorker = await reply(new Worker('/worker.js'));
      navigator.serviceWorker.register('/service.js');
      navigator.serviceWorker.startMessages();
      (await navigator.serviceWorker.ready).active.postMessage('');
      const all = {...await reply(navigator.serviceWorker), ...inWorker, ...secure};
      const everywhere = await insecure;
      for (const name of Object.keys(all).sort()) {
        const plain = everywhere[name] ?? all[name];
        const extra = all[name].filter(member => !plain.includes(member));
        if (plain.length) console.log(`line: ${name}: ${plain.join(' ')}`);
        if (extra.length) console.log(`line: ${name}+secure: ${extra.join(' ')}`);
      }
      console.log(`line: new: ${Object.keys(secure).filter(name => name in self && isConstructible(self[name])).join(' ')}`);
    </script>
    <button onclick="window.open('http://b.test/')">Compare with an insecure page</button>
  http://b.test/: <script src="https://a.test/names.js"></script><script>opener.postMessage(names(), '*')</script>
steps:
  - open: https://a.test/
  - click: button
