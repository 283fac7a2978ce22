title: An error in another origin's script says only "Script error."
about: With CORS the page gets the details. A rejection is reported only if no handler has come by the end of the task.
web:
  https://a.test/: |
    <script>
      const log = text => console.log(`a: ${text}`);
      onerror = (message, file, line, column, error) => { log(`${message} | ${file} | ${line} | ${error?.name}`); return true; };
      onunhandledrejection = e => log(`unhandled ${e.reason}`);
    </script>
    <script>

      throw new TypeError('inline');
    </script>
    <script src="https://b.test/throws.js"></script>
    <script src="https://b.test/throws.js?cors" crossorigin></script>
    <button onclick="}">broken handler</button>
  https://b.test/throws.js:
    headers: {Access-Control-Allow-Origin: "*"}
    body: throw new RangeError('far')
steps:
  - open: https://a.test/
  - eval: |
      setTimeout(() => { throw 'text'; });
      onerror = message => log(message);
  - eval: |
      onerror = (message, file, line, column, error) => log(error.name);
      document.querySelector('button').click();
