title: Structured clone keeps unusual values
about: Holes, boxed primitives, special numbers, errors with causes and blobs survive. Getters are read once, and proxies are refused.
web:
  https://a.test/: <p>Page
steps:
  - open: https://a.test/
  - eval: |
      const holes = [1, , 3]; holes.extra = 'x';
      const copy = structuredClone({
        holes, zero: -0, nan: NaN, low: -Infinity, nothing: undefined, boxed: Object('s'), half: '\ud800',
        error: new TypeError('outer', {cause: 7}), exception: new DOMException('gone', 'AbortError'),
        view: new DataView(new ArrayBuffer(4), 1, 2), get read() { return 5; }, ['__proto__']: 1,
        blob: new Blob(['ab', new Uint8Array([99])], {type: 'Text/Plain'}), file: new File(['x'], 'x.txt'),
      });
      console.log(`a: holes ${1 in copy.holes} ${copy.holes.length} ${copy.holes.extra}`);
      console.log(`a: numbers ${Object.is(copy.zero, -0)} ${copy.nan} ${copy.low} ${'nothing' in copy}`);
      console.log(`a: text ${typeof copy.boxed} ${copy.half.charCodeAt(0)}`);
      console.log(`a: errors ${copy.error instanceof TypeError} ${copy.error.cause} ${copy.exception.name} ${copy.exception.code}`);
      console.log(`a: view ${copy.view.byteOffset} ${copy.view.byteLength}, getter ${Object.getOwnPropertyDescriptor(copy, 'read').value}, own ${Object.hasOwn(copy, '__proto__')}`);
      copy.blob.text().then(text => console.log(`blob: ${text} ${copy.blob.type} ${copy.file.name}`));
      for (const [what, value] of Object.entries({proxy: new Proxy({}, {}), weak: new WeakMap(), url: new URL('https://a.test/'), port: new MessageChannel().port1})) {
        try { structuredClone(value); console.log(`a: ${what} cloned`); } catch (e) { console.log(`a: ${what} throws ${e.name}`); }
      }
