title: Links in a cross-site frame target a sibling and the top
web:
  https://a.test/: <iframe name="menu" src="/menu"></iframe><iframe name="main" src="https://b.test/"></iframe>
  https://a.test/menu: <a id="side" href="https://c.test/" target="main">Side</a> <a id="top" href="https://c.test/" target="_top">Top</a>
  https://b.test/: <p>B
  https://c.test/: "<script>console.log(`c: top ${top === self}`)</script>"
steps:
  - open: https://a.test/
  - click: "#side"
    frame: menu
  - click: "#top"
    frame: menu
  - back
  - back
