title: A frame that two policies forbid is told to the one that only reports first
web:
  https://a.test/:
    headers:
      Content-Security-Policy: frame-src 'self'; form-action 'self'
      Content-Security-Policy-Report-Only: frame-src 'none'; form-action 'none'
    body: |
      <form action="https://b.test/"><button>Send</button></form>
      <script>
        addEventListener('securitypolicyviolation', (event) => console.log(`page: ${event.disposition} ${event.effectiveDirective}`));
      </script>
  https://b.test/: <p>Other
steps:
  - open: https://a.test/
  - eval: "document.body.append(Object.assign(document.createElement('iframe'), { src: 'https://b.test/' }))"
  - click: button
