title: Hover follows what moves under a still mouse
about: After a scroll or a new layout the mouse is over another element, with no mousemove. Each scroll ends with one scrollend.
web:
  https://a.test/: |
    <!doctype html><body style="margin:0">
    <div id="a" style="height:500px"></div><div id="b" style="height:3000px"></div>
    <div id="list" style="position:fixed;top:0;width:100px;height:100px;overflow:auto"><div style="height:900px"></div></div>
    <script>
      for (const type of ['mouseover', 'mouseout']) addEventListener(type, e => console.log(`mouse: ${type} ${e.target.id}`))
      onscrollend = e => console.log(`end: ${e.target.nodeName} ${scrollY}`)
      list.onscrollend = e => console.log(`end: list ${list.scrollTop} ${e.bubbles}`)
    </script>
steps:
  - open: https://a.test/
  - click: 600,400
  - {scroll: 100, over: "600,450"}
  - eval: "console.log(`hover: ${a.matches(':hover')} ${b.matches(':hover')}`)"
  - eval: scrollTo(0, 0)
  - eval: a.style.height = '100px'
  - eval: list.scrollTop = 30
  - press: End
