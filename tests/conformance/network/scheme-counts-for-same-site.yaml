title: The http and https versions of a host are different sites for cookies, while ports and subdomains are not
about: A link from the insecure page therefore goes without the Strict cookie.
web:
  https://a.test/:
    headers: {Set-Cookie: [strict=1; SameSite=Strict; Domain=a.test, lax=1; SameSite=Lax; Domain=a.test]}
    body: |
      <script src="https://cdn.a.test:8443/lib.js"></script>
      <script>fetch('https://cdn.a.test:8443/default', {mode: 'no-cors'}); fetch('/omit', {credentials: 'omit'})</script>
  https://cdn.a.test:8443/lib.js: ""
  http://a.test/: <script src="https://a.test/lib.js"></script><a id="up" href="https://a.test/secure">Secure</a>
  https://a.test/lib.js: ""
  https://a.test/secure: <p>Secure
steps:
  - open: https://a.test/
  - navigate: http://a.test/
  - click: "#up"
