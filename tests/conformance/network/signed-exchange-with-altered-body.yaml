title: An exchange whose body was changed, and one that is the fallback of another
web:
  https://news.test/a: "<script>console.log('page: live')</script>"
  https://cache.test/body: {signed: {url: https://news.test/a, altered: body}, body: Signed}
  https://cache.test/first: {signed: {url: https://cache.test/second, altered: headers}, body: First}
  https://cache.test/second: {signed: https://news.test/a, body: "<script>console.log('page: second')</script>"}
steps:
  - open: https://cache.test/body
  - navigate: https://cache.test/first
