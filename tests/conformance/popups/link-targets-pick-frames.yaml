title: A link's target picks a frame
about: _parent and _top go up the tree, a name finds a frame in another process, and a base element gives the default.
web:
  https://a.test/: |
    <base target="right">
    <a id="named" href="https://c.test/">Right</a>
    <iframe name="left" src="https://b.test/" width="400" height="250"></iframe>
    <iframe name="right" src="https://b.test/right"></iframe>
  https://b.test/: <iframe name="inner" src="/inner"></iframe>
  https://b.test/inner: <a id="up" href="/up" target="_parent">Up</a>
  https://b.test/up: <a id="top" href="https://d.test/" target="_TOP">Top</a>
  https://b.test/right: <p>Right
  https://c.test/: "<script>console.log(`c: in ${name}, from ${document.referrer}`)</script>"
  https://d.test/: <p>D
steps:
  - open: https://a.test/
  - click: "#named"
  - click: "#up"
    frame: inner
  - click: "#top"
    frame: left
