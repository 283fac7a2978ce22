title: A removed frame's process waits half a second if the frame listens for pagehide
web:
  https://a.test/: <iframe src="https://b.test/"></iframe>
  https://b.test/: "<script>onpagehide = () => console.log('b: pagehide')</script>"
steps:
  - open: https://a.test/
  - eval: "document.body.innerHTML = ''; setTimeout(() => document.body.innerHTML = '<iframe src=https://b.test/></iframe>', 300)"
  - eval: "document.body.innerHTML = ''"
  - eval: "document.body.innerHTML = '<iframe src=https://b.test/></iframe>'"
