title: Storage is an object with a quota
about: Keys are also properties. A same-origin frame sees a write at once and hears of it later, for sessionStorage too.
web:
  https://a.test/: <iframe name="child" src="/child"></iframe>
  https://a.test/child: |
    <script>
      onstorage = e => console.log(`child: ${e.storageArea === sessionStorage ? 'session' : 'local'} ${e.key} is ${e.newValue}`);
    </script>
steps:
  - open: https://a.test/
  - eval: |
      localStorage.count = 1;
      console.log(`top: ${typeof localStorage.count} ${'count' in localStorage} ${Object.keys(localStorage)} ${localStorage.length} ${localStorage.key(0)} ${localStorage.key(1)}`);
      console.log(`top: the frame reads ${frames[0].localStorage.count}, missing is ${localStorage.missing}`);
      delete localStorage.count;
      try { localStorage.big = 'x'.repeat(6e6); } catch (e) { console.log(`top: ${e.name}, ${localStorage.length} items`); }
  - eval: sessionStorage.setItem('step', 2)
