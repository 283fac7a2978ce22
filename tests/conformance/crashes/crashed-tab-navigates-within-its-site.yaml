title: Typing a same-site address and a fragment into a crashed tab
web:
  https://a.test/: "<script>console.log(`a: ran at ${location.href}`)</script>"
steps:
  - open: https://a.test/
  - kill
  - navigate: https://a.test/#part
  - kill
  - navigate: https://a.test/?other
  - back
