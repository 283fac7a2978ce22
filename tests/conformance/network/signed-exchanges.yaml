title: A signed exchange stands in for its publisher, and a flawed one falls back to it
web:
  https://search.test/: <p>Results
  https://news.test/a: "<script>console.log('page: live')</script>"
  https://cache.test/sound:
    signed: https://news.test/a
    body: "<script>console.log(`page: signed ${origin} ${document.referrer} ${performance.getEntriesByType('navigation')[0].redirectCount}`)</script>"
  https://cache.test/long: {signed: {url: https://news.test/a, lifetime: 8}, body: Signed}
  https://cache.test/headers: {signed: {url: https://news.test/a, altered: headers}, body: Signed}
  https://cache.test/private: {signed: https://news.test/a, headers: {Cache-Control: private}, body: Signed}
  https://cache.test/cookie: {signed: https://news.test/a, headers: {Set-Cookie: a=1}, body: Signed}
  https://cache.test/missing: {signed: https://news.test/a, status: 404, body: Signed}
  https://cache.test/vary: {signed: https://news.test/a, headers: {Vary: Cookie}, body: "<script>console.log('page: for strangers')</script>"}
  https://cache.test/broken:
    headers: {Content-Type: application/signed-exchange;v=b3, X-Content-Type-Options: nosniff}
    body: This is no exchange at all
steps:
  - open: https://search.test/
  - eval: location = 'https://cache.test/sound#part'
  - reload
  - navigate: https://cache.test/long
  - navigate: https://cache.test/headers
  - navigate: https://cache.test/private
  - navigate: https://cache.test/cookie
  - navigate: https://cache.test/missing
  - navigate: https://cache.test/vary
  - eval: document.cookie = 'known=1'
  - navigate: https://cache.test/vary
  - navigate: https://cache.test/broken
