title: strict-dynamic passes a nonce's trust on to the scripts that it adds
about: Hosts then count for nothing. A meta element adds a policy from its place in the page onwards.
web:
  https://a.test/:
    headers: {Content-Security-Policy: "script-src 'nonce-n' 'strict-dynamic' 'self' 'unsafe-inline'"}
    body: |
      <script src="/parsed.js"></script>
      <button onclick="console.log('a: handler ran')">Press</button>
      <script nonce="n">document.head.append(Object.assign(document.createElement('script'), {src: 'https://b.test/added.js'}))</script>
  https://a.test/parsed.js: "console.log('a: parsed ran')"
  https://b.test/added.js: "console.log('a: added ran')"
  https://a.test/meta: |
    <script>console.log('a: before meta')</script>
    <meta http-equiv="Content-Security-Policy" content="script-src 'self'; upgrade-insecure-requests">
    <script>console.log('a: after meta')</script>
    <script src="http://a.test/parsed.js"></script>
    <script src="https://b.test/added.js"></script>
steps:
  - open: https://a.test/
  - click: button
  - navigate: https://a.test/meta
