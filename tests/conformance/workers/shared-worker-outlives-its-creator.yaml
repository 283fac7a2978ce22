title: A shared worker outlives the page that started it
about: Two tabs share one worker. It runs in the first tab's process, goes on when that tab closes, and ends with its last page.
web:
  https://a.test/: |
    <script>
      const worker = new SharedWorker('/counter.js', 'counter');
      worker.port.onmessage = event => console.log('worker: ' + event.data);
      onpageshow = event => console.log('persisted: ' + event.persisted);
    </script>
  https://a.test/counter.js: |
    let connections = 0;
    onconnect = event => {
      const port = event.ports[0];
      port.postMessage(name + ' ' + ++connections + ' ' + (event.source === port));
      port.onmessage = () => port.postMessage('still ' + connections);
    };
  https://b.test/: Elsewhere
steps:
  - open: https://a.test/
  - open: https://a.test/
  - {close: , tab: 1}
  - {eval: worker.port.postMessage(0), tab: 2}
  - {navigate: https://b.test/, tab: 2}
  - {back: , tab: 2}
  - {eval: worker.port.postMessage(0), tab: 2}
