title: A revoked blob URL cannot be fetched
about: A blob URL works for its own origin until it is revoked. The Blob itself can be sent to any site.
web:
  https://a.test/: |
    <iframe name="child" src="https://b.test/"></iframe>
    <script src="/read.js"></script>
  https://a.test/read.js: |
    const read = (label, url) => fetch(url).then(r => r.text(), e => e.name).then(text => console.log(`${label}: ${text}`));
  https://b.test/: |
    <script src="https://a.test/read.js"></script>
    <script>
      onmessage = async ({data}) => {
        await read('child', data.url);
        console.log('child: ' + await data.blob.slice(1, -1).text());
      };
    </script>
steps:
  - open: https://a.test/
  - eval: |
      const blob = new Blob(['hello']), url = URL.createObjectURL(blob);
      read('top', url);
      frames[0].postMessage({url, blob}, '*');
  - eval: URL.revokeObjectURL(url); read('top', url)
