title: A form's redirect and a report-only policy fire securitypolicyviolation too
web:
  https://a.test/:
    headers:
      Content-Security-Policy: form-action 'self'
      Content-Security-Policy-Report-Only: frame-src 'none'
    body: |
      <form method="post" action="/hop?from=form"><button>Send</button></form>
      <script>
        addEventListener('securitypolicyviolation', (event) => console.log(`page: ${event.disposition} ${event.effectiveDirective} ${event.blockedURI}`));
        const embed = (src) => document.body.append(Object.assign(document.createElement('iframe'), { src }));
      </script>
  https://a.test/hop: {redirect: "https://b.test/secret?id=1"}
  https://a.test/own: <p>Own
  https://b.test/secret: <p>Other
steps:
  - open: https://a.test/
  - click: button
  - eval: embed('/own?x')
  - eval: embed('https://b.test/secret')
