title: A rejection is unhandled only if no handler has come by the end of its task
web:
  https://a.test/: |
    <script>
      const log = text => console.log(`a: ${text}`);
      onunhandledrejection = onrejectionhandled = e => log(`${e.type} ${e.reason}`);
      const soon = Promise.reject('soon'), late = Promise.reject('late');
      queueMicrotask(() => soon.catch(() => {}));
      setTimeout(() => late.catch(() => {}), 200);
    </script>
steps:
  - open: https://a.test/
