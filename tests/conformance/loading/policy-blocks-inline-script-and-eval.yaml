title: A Content Security Policy blocks inline scripts, handlers and eval, but not a script with its nonce
web:
  https://a.test/:
    headers: {Content-Security-Policy: "script-src 'nonce-n1'"}
    body: |
      <script nonce="n1">
        const attempt = (name, run) => { try { run(); console.log(`a: ${name} ran`); } catch (e) { console.log(`a: ${name} ${e.name}`); } };
        attempt('eval', () => eval('1'));
        attempt('eval of a number', () => eval(1));
        attempt('Function', () => new Function('1'));
        attempt('constructor', () => (() => {}).constructor('1'));
        attempt('async constructor', () => (async () => {}).constructor('1'));
        attempt('instanceof', () => { if (!(attempt instanceof Function)) throw new Error(); });
      </script>
      <script>console.log('a: no nonce')</script>
      <script src="/outside.js" nonce="n1"></script>
      <button onclick="console.log('a: handler')">Press</button>
  https://a.test/outside.js: "console.log('a: outside')"
steps:
  - open: https://a.test/
  - click: button
