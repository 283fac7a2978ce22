title: Path, Domain and Max-Age decide where a cookie goes
web:
  https://www.a.test/app/:
    headers: {Set-Cookie: ["path=1; Path=/app", "wide=1; Domain=a.test; Path=/", "gone=1; Max-Age=0", "host=1; Path=/"]}
    body: |
      <script>console.log('app: ' + document.cookie); fetch('/other'); fetch('https://a.test/', {credentials: 'include', mode: 'no-cors'})</script>
  https://a.test/: <p>A
steps:
  - open: https://www.a.test/app/
  - eval: "document.cookie = 'wide=; Domain=a.test; Path=/; Max-Age=0'; console.log('app: ' + document.cookie)"
