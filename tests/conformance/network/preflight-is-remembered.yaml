title: A preflight's answer is remembered for its Max-Age
web:
  https://a.test/: |
    <script>
      async function put() { const r = await fetch('https://api.test/item', {method: 'PUT', headers: {'X-Token': '1'}}); console.log(`a: ${r.status} ${r.type} ${r.headers.get('X-Secret')}`); }
    </script>
  https://api.test/item:
    headers: {Access-Control-Allow-Origin: "https://a.test", Access-Control-Allow-Methods: PUT, Access-Control-Allow-Headers: X-Token, Access-Control-Max-Age: "60", X-Secret: s}
    body: ok
steps:
  - open: https://a.test/
  - eval: put()
  - eval: put()
