title: An isolated page shares memory with its worker
about: A SharedArrayBuffer is not copied, so each side sees the other's writes.
web:
  https://a.test/:
    headers: {Cross-Origin-Opener-Policy: same-origin, Cross-Origin-Embedder-Policy: require-corp}
    body: <p>Page
  https://a.test/add.js:
    headers: {Cross-Origin-Embedder-Policy: require-corp}
    body: onmessage = ({data}) => { Atomics.add(data, 0, 2); postMessage(crossOriginIsolated); }
  https://a.test/plain.js: postMessage('ran')
steps:
  - open: https://a.test/
  - eval: |
      const cells = new Int32Array(new SharedArrayBuffer(8)), worker = new Worker('/add.js');
      cells[0] = 40;
      worker.onmessage = e => console.log(`page: ${cells[0]}, worker isolated ${e.data}`);
      worker.postMessage(cells);
  - eval: |
      const plain = new Worker('/plain.js');
      plain.onmessage = e => console.log('page: ' + e.data);
      plain.onerror = () => console.log('page: a worker without the header is refused');
