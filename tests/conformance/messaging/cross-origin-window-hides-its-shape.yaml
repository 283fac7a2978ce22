title: A cross-origin window hides its shape
about: Reflection shows only the few members that are open to all, and a promise can be resolved with the window.
web:
  https://a.test/: <iframe name="child" src="https://b.test/"></iframe>
  https://b.test/: <iframe name="inner"></iframe>
steps:
  - open: https://a.test/
  - eval: |
      const child = frames[0];
      const attempts = {
        prototype: () => Object.getPrototypeOf(child),
        keys: () => Object.keys(child),
        names: () => Object.getOwnPropertyNames(child).sort(),
        then: () => child.then,
        tag: () => Object.prototype.toString.call(child),
        has: () => 'postMessage' in child,
        hasnot: () => 'document' in child,
        delete: () => delete child.closed,
        define: () => Object.defineProperty(child, 'x', {value: 1}),
        stable: () => child.postMessage === child.postMessage && child.location === child.location,
        string: () => String(child.location),
        named: () => window.child === undefined,
      };
      for (const [what, attempt] of Object.entries(attempts)) {
        try { console.log(`top: ${what} ${attempt()}`); } catch (e) { console.log(`top: ${what} throws ${e.name}`); }
      }
