title: A waiting worker takes over when the old one's last page goes
about: A page in the back/forward cache does not hold it back, and is evicted.
web:
  https://a.test/: |
    <a id="out" href="https://b.test/">Leave</a>
    <script>
      onpageshow = async e => console.log(`a: ${e.persisted} ${await (await fetch('/version')).text()}`);
    </script>
  https://a.test/version: none
  https://a.test/sw.js: |
    onfetch = e => { if (e.request.url.endsWith('/version')) e.respondWith(new Response(location.search)); };
  https://b.test/: <p>Away
steps:
  - open: https://a.test/
  - eval: navigator.serviceWorker.register('/sw.js?1')
  - reload
  - click: "#out"
  - back
  - eval: navigator.serviceWorker.register('/sw.js?2')
  - click: "#out"
  - wait: 2000
  - back
