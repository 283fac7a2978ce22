title: object-src refuses the frame of an object
web:
  https://a.test/:
    headers: {Content-Security-Policy: "object-src https://b.test"}
    body: |
      <script>addEventListener("securitypolicyviolation", event => console.log("violated:", event.effectiveDirective))</script>
      <object type="text/html" data="https://c.test/"></object>
  https://c.test/: Refused
steps:
  - open: https://a.test/
