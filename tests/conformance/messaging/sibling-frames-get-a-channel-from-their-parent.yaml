title: A parent introduces two cross-site frames with a channel
web:
  https://a.test/: |
    <iframe src="https://b.test/"></iframe><iframe src="https://c.test/"></iframe>
    <script>
      onload = () => {
        const {port1, port2} = new MessageChannel();
        frames[0].postMessage('first', '*', [port1]);
        frames[1].postMessage('second', '*', [port2]);
      };
    </script>
  https://b.test/: |
    <script>onmessage = ({ports: [port]}) => { port.onmessage = e => console.log(`b: ${e.data.get('n')} from [${e.origin}]`); port.postMessage(new Uint8Array([1, 2])); }</script>
  https://c.test/: |
    <script>onmessage = e => { const port = e.ports[0]; port.onmessage = m => { console.log(`c: ${m.data.constructor.name} ${m.data}`); port.postMessage(new Map([['n', 3]])); } }</script>
steps:
  - open: https://a.test/
