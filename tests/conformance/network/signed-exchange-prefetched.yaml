title: A prefetched exchange needs no request, and a flawed one tells its publisher nothing
web:
  https://search.test/: <p>Results<iframe name=f src=https://search.test/empty></iframe>
  https://search.test/empty: <p>Empty
  https://news.test/a: "<script>console.log('page: live')</script>"
  https://cache.test/sound: {signed: https://news.test/a, body: "<script>console.log('page: signed')</script>"}
  https://cache.test/headers: {signed: {url: https://news.test/a, altered: headers}, body: Signed}
steps:
  - open: https://search.test/
  - eval: frames[0].location = 'https://cache.test/sound'
  - eval: |
      window.prefetch = href => document.head.append(Object.assign(document.createElement('link'),
        {rel: 'prefetch', href, onload: () => console.log('link: load'), onerror: () => console.log('link: error')}));
      prefetch('https://cache.test/headers');
  - eval: prefetch('https://cache.test/sound')
  - eval: location = 'https://cache.test/sound'
