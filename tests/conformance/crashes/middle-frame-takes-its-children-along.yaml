title: A crash in the middle of a(b(a,c))
web:
  https://a.test/: <iframe name="middle" src="https://b.test/"></iframe>
  https://b.test/: <iframe src="https://a.test/inner"></iframe> <iframe src="https://c.test/"></iframe>
  https://a.test/inner: "<script>onpagehide = () => console.log('inner: pagehide')</script>"
  https://c.test/: "<script>onpagehide = () => console.log('c: pagehide')</script>"
steps:
  - open: https://a.test/
  - kill:
    frame: middle
  - eval: "console.log(`a: ${frames[0].length} grandchildren`)"
  - reload
