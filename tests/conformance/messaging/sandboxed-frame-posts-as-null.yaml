title: A sandboxed frame posts with the origin null
about: It can be answered only with the target origin *, and it has no storage.
web:
  https://a.test/: |
    <iframe name="box" sandbox="allow-scripts" src="/box"></iframe>
    <script>
      onmessage = e => {
        console.log(`top: ${e.data} from ${e.origin}`);
        e.source.postMessage('by origin', 'https://a.test');
        e.source.postMessage('to anyone', '*');
      };
    </script>
  https://a.test/box: |
    <script>
      onmessage = e => console.log('box: ' + e.data);
      try { sessionStorage; } catch (e) { console.log('box: ' + e.name); }
      console.log(`box: confirm gave ${confirm('Sure?')}, location.origin is ${location.origin}`);
      parent.postMessage('hello', '*');
    </script>
steps:
  - open: https://a.test/
