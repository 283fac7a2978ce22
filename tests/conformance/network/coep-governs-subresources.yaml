title: Under require-corp a foreign script must opt in, and under credentialless it loses its cookies
about: CORS satisfies both policies.
web:
  https://cdn.test/:
    headers: {Set-Cookie: id=1; SameSite=None; Secure}
  https://a.test/strict:
    headers: {Cross-Origin-Embedder-Policy: require-corp}
    body: |
      <script src="https://cdn.test/plain.js" onerror="console.log('a: plain blocked')"></script>
      <script src="https://cdn.test/corp.js"></script>
      <script src="https://cdn.test/cors.js" crossorigin></script>
  https://a.test/relaxed:
    headers: {Cross-Origin-Embedder-Policy: credentialless}
    body: <script src="https://cdn.test/plain.js"></script>
  https://cdn.test/plain.js: "console.log('a: plain ran')"
  https://cdn.test/corp.js: {headers: {Cross-Origin-Resource-Policy: cross-origin}, body: "console.log('a: corp ran')"}
  https://cdn.test/cors.js: {headers: {Access-Control-Allow-Origin: "*"}, body: "console.log('a: cors ran')"}
steps:
  - open: https://cdn.test/
  - navigate: https://a.test/strict
  - navigate: https://a.test/relaxed
