title: A port that is in use can still move to another process
about: Messages that it has not delivered yet go with it, in order. A closed port delivers nothing more.
web:
  https://a.test/: |
    <iframe name="child" src="https://b.test/"></iframe>
    <script>
      const {port1, port2} = new MessageChannel();
      port1.onmessage = e => console.log('one: ' + e.data);
      port2.onmessage = e => console.log('two: ' + e.data);
    </script>
  https://b.test/: |
    <script>
      let port;
      onmessage = e => {
        ({port} = e.data);
        console.log('child: same port ' + (port === e.ports[0]));
        port.onmessage = m => { console.log('child: ' + m.data); port.postMessage('re ' + m.data); };
      };
    </script>
steps:
  - open: https://a.test/
  - eval: port1.postMessage('at home'); port2.postMessage('hello')
  - eval: |
      port1.postMessage('before');
      port2.postMessage('last words');
      frames[0].postMessage({port: port2}, '*', [port2]);
      port1.postMessage('after');
      port2.postMessage('from the empty shell');
  - eval: port.close()
    frame: child
  - eval: port1.postMessage('too late')
