title: A redirect cannot smuggle in insecure content or get round a resource policy
about: Each hop is checked as if it had been asked for.
web:
  https://a.test/: |
    <script src="/to-insecure" onerror="console.log('a: insecure blocked')"></script>
    <script src="/to-private" onerror="console.log('a: private blocked')"></script>
    <script src="https://b.test/private-redirect" onerror="console.log('a: redirect blocked')"></script>
    <script src="https://b.test/to-json" onerror="console.log('a: json blocked')" onload="console.log('a: json loaded')"></script>
    <link rel="stylesheet" href="http://b.test/style.css" onerror="console.log('style: blocked')">
    <img src="/to-image" onload="console.log('image: loaded')" onerror="console.log('image: failed')">
  https://a.test/to-insecure: {redirect: "http://b.test/lib.js"}
  https://a.test/to-private: {redirect: "https://b.test/private.js"}
  https://a.test/to-image: {redirect: "http://b.test/dot.svg"}
  https://a.test/own.json: '{"a": 1}'
  https://b.test/to-json: {redirect: "https://a.test/own.json"}
  https://b.test/private.js: {headers: {Cross-Origin-Resource-Policy: same-origin}}
  https://b.test/private-redirect: {redirect: /lib.js, headers: {Cross-Origin-Resource-Policy: same-origin}}
  https://b.test/lib.js: ""
  https://b.test/dot.svg: {headers: {Content-Type: image/svg+xml}, body: '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"/>'}
steps:
  - open: https://a.test/
