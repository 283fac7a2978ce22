title: Reloading a page whose cross-site frame listens for pagehide
web:
  https://a.test/: <iframe src="https://b.test/"></iframe>
  https://b.test/: "<script>onpagehide = () => console.log('b: pagehide')</script>"
steps:
  - open: https://a.test/
  - reload
