title: CSP stops a fetch, also after a redirect, and tells the page and the site
about: The older report-uri directive posts each violation at once.
web:
  https://a.test/:
    headers:
      Content-Security-Policy: "connect-src 'self' https://api.test/v1/; img-src 'none'; report-uri /reports"
    body: |
      <script>
        addEventListener('securitypolicyviolation', e => console.log(`${e.disposition}: ${e.effectiveDirective} ${e.blockedURI}`));
        const ask = url => fetch(url, {mode: 'no-cors'}).then(() => console.log('a: fetched'), e => console.log(`a: ${e.name}`));
      </script>
  https://a.test/away: {redirect: "https://b.test/secret"}
  https://a.test/reports: {status: 204}
  https://api.test/v1/x.txt: ok
  https://b.test/secret: ok
steps:
  - open: https://a.test/
  - eval: ask('https://api.test/v1/x.txt')
  - eval: ask('https://api.test/v2/x.txt')
  - eval: ask('/away')
  - eval: "Object.assign(new Image(), {onerror: () => console.log('a: image blocked'), src: '/dot.png'})"
