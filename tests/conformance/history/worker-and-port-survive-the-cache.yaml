title: A worker sleeps with its cached page
about: The page is cached although it has a worker, and the two talk again once it is back.
web:
  https://a.test/: |
    <a id="out" href="https://b.test/">Leave</a>
    <script>
      const worker = new Worker('/count.js');
      worker.onmessage = e => console.log('worker: ' + e.data);
      onpageshow = e => { console.log('a: pageshow ' + e.persisted); worker.postMessage(0); };
    </script>
  https://a.test/count.js: let count = 0; onmessage = () => postMessage(++count)
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - click: "#out"
  - back
