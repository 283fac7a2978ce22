title: A cross-site frame's pushState counts for the tab
web:
  https://a.test/: |
    <iframe name="f" src="https://b.test/"></iframe><script>onpopstate = () => console.log('a: popstate')</script>
  https://b.test/: "<script>onpopstate = e => console.log(`b: popstate ${e.state} ${location.search}`)</script>"
steps:
  - open: https://a.test/
  - eval: history.pushState(1, '', '?one')
    frame: f
  - eval: history.pushState(2, '', '?two')
  - eval: history.go(-2)
  - eval: history.forward()
    frame: f
