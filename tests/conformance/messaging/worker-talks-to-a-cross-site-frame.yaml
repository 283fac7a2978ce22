title: A worker talks to a cross-site frame through a port
about: The worker comes from a blob, and is a module. Once the port has arrived, the page takes no part.
web:
  https://a.test/: <iframe name="child" src="https://b.test/"></iframe>
  https://a.test/data.txt: fetched
  https://b.test/: |
    <script>onmessage = ({ports: [port]}) => { port.onmessage = e => console.log('child: ' + e.data); port.postMessage('ping'); }</script>
steps:
  - open: https://a.test/
  - eval: |
      const source = `onmessage = ({ports: [port]}) => port.onmessage = async e => {
        const text = await (await fetch('https://a.test/data.txt')).text();
        setTimeout(() => port.postMessage(e.data + ', ' + text + ' on ' + origin), 50);
        new BroadcastChannel('news').postMessage('from the worker');
      }`;
      const worker = new Worker(URL.createObjectURL(new Blob([source], {type: 'text/javascript'})), {type: 'module'});
      const {port1, port2} = new MessageChannel();
      const news = new BroadcastChannel('news');
      news.onmessage = e => console.log('top: ' + e.data);
      worker.postMessage(null, [port1]);
      frames[0].postMessage(null, '*', [port2]);
