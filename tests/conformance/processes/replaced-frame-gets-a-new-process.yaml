title: A frame that replaces another of its site gets a new process
web:
  https://a.test/: <iframe src="https://b.test/"></iframe>
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - eval: "document.body.innerHTML = '<iframe src=https://b.test/></iframe>'"
  - eval: "document.body.innerHTML = ''; setTimeout(() => document.body.innerHTML = '<iframe src=https://b.test/></iframe>', 300)"
