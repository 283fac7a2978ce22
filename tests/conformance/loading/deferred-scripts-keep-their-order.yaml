title: Deferred scripts run in order after parsing, and before DOMContentLoaded
about: They share one queue with modules. The attribute means nothing on an inline script.
web:
  https://a.test/: |
    <script>
      const log = text => console.log(`a: ${text} ${document.readyState}`);
      document.addEventListener('DOMContentLoaded', () => log('DOMContentLoaded'));
    </script>
    <script defer src="/slow.js" onload="log('slow loaded')"></script>
    <script type="module">log(`module ${document.currentScript}`)</script>
    <script defer src="/gone.js" onerror="log('gone')"></script>
    <script defer src="/fast.js" id="fast"></script>
    <script defer>log('inline')</script>
    <script nomodule>log('nomodule')</script>
    <script type="text/template">log('template')</script>
  https://a.test/slow.js: {delay: 300, body: "log('slow'); document.write('ignored')"}
  https://a.test/fast.js: log(document.currentScript.id)
steps:
  - open: https://a.test/
