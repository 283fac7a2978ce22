title: The longest matching scope controls a page, and each frame is matched by its own URL
about: A srcdoc frame has no URL to match, and takes its parent's worker.
web:
  https://a.test/: |
    <script>
      navigator.serviceWorker.register('/sw.js?outer');
      navigator.serviceWorker.register('/sw.js?inner', {scope: '/app'});
    </script>
  https://a.test/sw.js: |
    onfetch = e => { if (e.request.url.endsWith('/who')) e.respondWith(new Response(location.search)); };
  https://a.test/who: nobody
  https://a.test/ask.js: "fetch('/who').then(r => r.text()).then(who => console.log(`${name || 'top'}: ${who}`))"
  https://a.test/apple: |
    <script src="/ask.js"></script>
    <iframe name="other" src="/other"></iframe>
    <iframe name="inline" srcdoc="<script src='/ask.js'></script>"></iframe>
    <iframe name="blank"></iframe>
    <script>frames.blank.fetch('/who').then(r => r.text()).then(who => console.log(`blank: ${who}`))</script>
  https://a.test/other: <script src="/ask.js"></script>
steps:
  - open: https://a.test/
  - navigate: https://a.test/apple
