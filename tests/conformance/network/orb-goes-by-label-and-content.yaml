title: Opaque response blocking weighs a response's label, nosniff and first bytes
about: A blocked no-cors fetch still resolves, with nothing in it, while a blocked element fires error.
web:
  https://a.test/: |
    <script type="module">
      for (const name of ['array.json', 'words.txt', 'strict.txt', 'table.csv', 'json.js', 'untyped', 'comment', 'missing.js', 'binary']) {
        const script = Object.assign(document.createElement('script'), {src: `https://b.test/${name}`});
        const event = await new Promise(resolve => { script.onload = script.onerror = resolve; document.head.append(script); });
        console.log(`a: ${name} ${event.type}`);
      }
      await fetch('https://b.test/object.json', {mode: 'no-cors'}).then(r => console.log(`a: fetch ${r.type}`), e => console.log(`a: fetch ${e.name}`));
      await fetch('https://b.test/private.js', {mode: 'no-cors'}).then(r => console.log(`a: corp ${r.type}`), e => console.log(`a: corp ${e.name}`));
    </script>
  https://b.test/array.json: "[1, 2]"
  https://b.test/object.json: '{"a": 1}'
  https://b.test/words.txt: "1 + 1"
  https://b.test/strict.txt: {headers: {X-Content-Type-Options: nosniff}, body: "1 + 1"}
  https://b.test/table.csv: {headers: {Content-Type: text/csv}, body: "1,2"}
  https://b.test/json.js: '{"a": 1}'
  https://b.test/untyped: {headers: {Content-Type: null}, body: '{"a": 1}'}
  https://b.test/comment: "<!-- old\n1 + 1"
  https://b.test/binary: {headers: {Content-Type: application/octet-stream}, body: '{"a": 1}'}
  https://b.test/private.js: {headers: {Cross-Origin-Resource-Policy: same-origin}}
steps:
  - open: https://a.test/
