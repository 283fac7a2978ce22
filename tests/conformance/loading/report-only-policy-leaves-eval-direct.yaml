title: A report-only policy reports each eval, which still sees its caller's variables
web:
  https://a.test/:
    headers: {Content-Security-Policy-Report-Only: "script-src 'unsafe-inline'"}
    body: |
      <script>
        let reports = 0;
        addEventListener('securitypolicyviolation', event => reports += event.blockedURI === 'eval');
        (() => {
          const local = 'local';
          console.log(eval('local'));
          console.log((0, eval)('typeof local'));
          console.log(eval(1));
        })();
        setTimeout(() => console.log(`reports: ${reports}`), 50);
      </script>
  https://b.test/:
    headers: {Content-Security-Policy: "script-src 'unsafe-inline'"}
    body: |
      <script>
        for (const run of [() => eval('1'), () => (0, eval)('1'), () => ['1'].map(eval)]) {
          try { run(); } catch (error) { console.log(error.name); }
        }
      </script>
steps:
  - open: https://a.test/
  - wait: 200
  - open: https://b.test/
