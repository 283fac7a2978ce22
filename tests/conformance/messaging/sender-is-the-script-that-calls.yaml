title: A message comes from the window whose script calls postMessage
about: A helper of the parent that a child calls posts as the parent.
web:
  https://a.test/: |
    <script>
      onmessage = e => console.log(`top: ${e.data} from ${e.source.name || 'top'}`);
      function relay(text) { postMessage(text); }
    </script>
    <iframe name="child" src="/child"></iframe>
  https://a.test/child: <p>Child
steps:
  - open: https://a.test/
  - eval: |
      parent.postMessage('direct');
      parent.relay('relayed');
      Promise.resolve().then(() => parent.postMessage('from a promise'));
    frame: child
