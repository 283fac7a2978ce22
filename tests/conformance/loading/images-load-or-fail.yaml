title: An image loads without being in the document, and fails if its bytes are no image
web:
  https://a.test/: |
    <script>
      const load = src => new Promise(resolve => {
        const image = new Image();
        image.onload = image.onerror = e => resolve(console.log(`a: ${src} ${e.type} ${image.complete} ${image.naturalWidth}x${image.naturalHeight}`));
        image.src = '/replaced.png';
        image.src = src;
      });
      (async () => {
        for (const src of ['/dot.svg', '/text.png', '/gone.png', '', 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==']) await load(src);
        document.createElement('div').innerHTML = '<img src="/detached.png">';
        document.createElement('template').innerHTML = '<img src="/inert.png">';
        new DOMParser().parseFromString('<img src="/parsed.png">', 'text/html');
      })();
    </script>
  https://a.test/dot.svg:
    headers: {Content-Type: image/svg+xml}
    body: <svg xmlns="http://www.w3.org/2000/svg" width="8" height="6"/>
  https://a.test/text.png: no picture
steps:
  - open: https://a.test/
