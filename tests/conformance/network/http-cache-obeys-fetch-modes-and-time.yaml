title: The cache option of fetch, a POST and the passing of time decide what the cache answers
about: A permanent redirect is cached without being asked to, and a POST makes the cached copy of its URL invalid.
web:
  https://a.test/: "<script>const get = (url, init) => fetch(url, init).then(r => r.text())</script>"
  https://a.test/fresh.txt: {headers: {Cache-Control: max-age=3600}, body: x}
  https://a.test/brief.txt: {headers: {Cache-Control: max-age=4}, body: x}
  https://a.test/plain.txt: x
  https://a.test/moved: {status: 301, redirect: /plain.txt}
  https://a.test/varied.txt: {headers: {Cache-Control: max-age=3600, Vary: X-Mode}, body: x}
steps:
  - open: https://a.test/
  - eval: get('/fresh.txt'); get('/fresh.txt'); get('/plain.txt'); get('/moved'); get('/varied.txt')
  - eval: "get('/fresh.txt'); get('/plain.txt', {cache: 'force-cache'}); get('/varied.txt', {headers: {'X-Mode': 'dark'}})"
  - eval: get('/moved')
  - eval: "get('/fresh.txt', {cache: 'no-cache'})"
  - eval: "get('/fresh.txt', {cache: 'no-store'})"
  - eval: "get('/fresh.txt', {method: 'POST'}).then(() => get('/fresh.txt'))"
  - eval: get('/brief.txt').then(() => get('/brief.txt'))
  - wait: 5000
  - eval: get('/brief.txt')
