title: Keys scroll the nearest scroller that can move
about: The search starts at the focused element, or else at the last click, and goes outward, through frames of any site.
web:
  https://a.test/: |
    <!doctype html><body style="margin:0;height:3000px">
    <div id="outer" style="height:200px;overflow:auto">
      <div id="clipped" style="height:50px;overflow:hidden"><p id="text" style="margin:0;height:40px">text</p><div style="height:99px"></div></div>
      <input id="field"><input id="fixed" readonly><input id="box" type="checkbox"><div style="height:600px"></div>
    </div>
    <div id="holder" style="height:200px;overflow:auto"><iframe name="b" src="https://b.test/"></iframe><div style="height:900px"></div></div>
    <iframe name="same" src="/same"></iframe>
    <script>
      function tell() {
        console.log(['a:', clipped.scrollTop, outer.scrollTop, holder.scrollTop, scrollY].join(' '))
        outer.scrollTop = holder.scrollTop = 0
        scrollTo(0, 0)
      }
    </script>
  https://a.test/same: <!doctype html><p>short</p>
  https://b.test/: <!doctype html><body style="margin:0;height:170px"><p style="margin:0">a little too tall</p>
steps:
  - open: https://a.test/
  - click: "#text"
  - press: PageDown
  - press: ArrowDown
  - eval: tell()
  - press: End
  - press: Space
  - press: Shift+Space
  - press: ArrowDown
  - eval: tell()
  - click: "#field"
  - press: ArrowDown
  - eval: tell()
  - press: PageDown
  - eval: tell()
  - press: End
  - eval: tell()
  - click: "#fixed"
  - press: Space
  - eval: tell()
  - click: "#box"
  - press: ArrowDown
  - eval: tell()
  - {click: p, frame: b}
  - press: ArrowDown
  - press: PageDown
  - eval: tell()
  - {click: p, frame: same}
  - press: PageDown
  - eval: tell()
