title: A parent can write a same-origin frame's document, piece by piece
about: Opening removes the listeners and takes the writer's URL. The frame's load event comes after close.
web:
  https://a.test/: |
    <iframe></iframe>
    <script>var log = text => console.log(`a: ${text}`)</script>
  https://a.test/late.js: {delay: 200, body: "parent.log(`late sees ${document.body.textContent}`)"}
steps:
  - open: https://a.test/
  - eval: |
      const frame = document.querySelector('iframe'), inner = frame.contentDocument;
      frame.onload = () => log(`frame load ${inner.body.textContent}`);
      inner.addEventListener('DOMContentLoaded', () => log('old listener'));
      inner.open();
      log(`${inner.readyState} ${inner.URL} ${inner.childNodes.length}`);
      inner.write('<p>o', 'ne<');
      log(inner.body.innerHTML);
      inner.write('script src="/late.js"></script><p>two');
      inner.close();
      log(`closed ${inner.readyState}`);
