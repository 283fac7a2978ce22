title: A handle follows its frame, and the old window goes quiet
about: Functions of a document that has gone can still be called, but its timers are over and its document has no window.
web:
  https://a.test/: <iframe name="child" src="/one"></iframe>
  https://a.test/one: |
    <script>
      var mark = 'one';
      function read() { return mark; }
      function later() { setTimeout(() => console.log('one: timer')); }
    </script>
  https://a.test/two: <script>var mark = 'two'</script>
steps:
  - open: https://a.test/
  - eval: |
      const handle = frames[0], {read, later, document: old} = handle;
      handle.location = '/two';
  - eval: |
      console.log(`top: ${handle === frames[0]} ${handle.mark} ${read()} ${old.defaultView} ${old.location}`);
      later();
      const element = document.querySelector('iframe');
      element.remove();
      console.log(`top: ${handle.closed} ${handle.mark} ${handle.parent} ${handle.top} ${element.contentWindow} ${handle.document.URL}`);
      document.body.append(element);
      console.log(`top: ${element.contentWindow === handle}`);
