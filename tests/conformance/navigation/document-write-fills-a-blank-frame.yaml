title: document.write fills a blank frame
about: The frame takes the writer's address and fires load again. A later navigation adds an entry.
web:
  https://a.test/: <p>Page
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - eval: |
      const frame = document.createElement('iframe');
      frame.onload = () => console.log('a: load');
      document.body.append(frame);
      frame.contentDocument.open();
      frame.contentDocument.write('<script>console.log(`inner: ${location.href}`)<\/script>');
      frame.contentDocument.close();
  - eval: frame.src = 'https://b.test/'
