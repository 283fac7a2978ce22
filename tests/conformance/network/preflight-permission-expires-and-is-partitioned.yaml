title: A preflight's permission holds for one URL under one top-level site
about: Max-Age 0 turns that off, and so does asking the cache to be bypassed.
web:
  https://a.test/: "<script>const put = (path, init) => fetch(`https://api.test${path}`, {method: 'PUT', ...init}).then(r => console.log(`a: ${r.status}`))</script>"
  https://b.test/: <iframe name="inner" src="https://a.test/"></iframe>
  https://api.test/long: {headers: {Access-Control-Allow-Origin: "*", Access-Control-Allow-Methods: "PUT, DELETE", Access-Control-Max-Age: 600}}
  https://api.test/never: {headers: {Access-Control-Allow-Origin: "*", Access-Control-Allow-Methods: PUT, Access-Control-Max-Age: 0}}
steps:
  - open: https://a.test/
  - eval: "put('/long').then(() => put('/long', {method: 'DELETE'})).then(() => put('/long?other'))"
  - eval: put('/never').then(() => put('/never'))
  - eval: "put('/long', {cache: 'no-store'})"
  - eval: "put('/long', {cache: 'no-cache'})"
  - open: https://b.test/
  - eval: put('/long')
    frame: inner
