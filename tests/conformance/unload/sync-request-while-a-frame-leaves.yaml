title: A synchronous request fails only while a document is being left
web:
  https://a.test/: |
    <script>
      var seen = [];
      var tell = () => console.log(`seen: ${seen.splice(0)}`);
      var attempt = (label, scope = window) => { const x = new scope.XMLHttpRequest(); x.open('GET', '/data', false); try { x.send(); seen.push(`${label} ${x.status}`); } catch (e) { seen.push(`${label} ${e.name}`); } };
      document.addEventListener('visibilitychange', () => { attempt(document.visibilityState); tell(); });
    </script>
    <iframe name="f" src="/frame"></iframe>
  https://a.test/frame: |
    <script>addEventListener('pagehide', () => { parent.attempt('own', window); parent.attempt('parent'); })</script>
  https://a.test/data: data
  https://b.test/: <p>Other
steps:
  - open: https://a.test/
  - eval: document.querySelector('iframe').remove(), tell()
  - eval: "addEventListener('pagehide', () => attempt('synthetic')), dispatchEvent(new Event('pagehide')), tell()"
  - open: https://b.test/
