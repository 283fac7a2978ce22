title: Deferred, inserted and ordered scripts
web:
  https://a.test/: |
    <script defer src="/slow.js"></script>
    <script>
      for (const name of ['first', 'second']) document.head.append(Object.assign(document.createElement('script'), {src: `/${name}.js`, async: false}));
      document.addEventListener('DOMContentLoaded', () => console.log('a: parsed'));
      onload = () => console.log('a: load');
    </script>
  https://a.test/slow.js: {delay: 100, body: "console.log('a: deferred ' + document.readyState)"}
  https://a.test/first.js: {delay: 400, body: "console.log('a: first')"}
  https://a.test/second.js: "console.log('a: second')"
steps:
  - open: https://a.test/
