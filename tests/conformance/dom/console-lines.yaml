title: A console line is its arguments as text
web:
  https://a.test/: |
    <body><script>
      console.log('a:', 1, -0, 1e21, 1.5e-7, true, null, undefined, 2n, Symbol('s'));
      console.log('a:', [1, [2, 3], null, {}], {x: 1}, document.body, new Map(), new Error('e'), /r/g);
      console.log('a:', {toString: () => 'own'}, Object.create(null), new URL('https://b.test/'), new (class Point {})(), () => 1, new Uint8Array(2), new DOMException('m', 'N'));
      console.log('a: %s is %d%% %o %c.', 'text', 4, 5, 'color: red', 'rest');
      console.warn('a: warn');
      console.error('a: error');
      console.debug('a: debug');
      console.assert(true, 'a: holds');
      console.assert(false, 'a: fails');
      console.count('a');
      ['a: unbound'].forEach(line => (0, console.info)(line));
    </script>
steps:
  - open: https://a.test/
