title: The wheel scrolls a frame and then its parent
about: The window has the scenario's size. The mouse enters a cross-site frame, which scrolls to its end before the page does.
viewport: {width: 500, height: 400}
web:
  https://a.test/: |
    <!doctype html>
    <body style="height: 2000px"><iframe name="list" src="https://b.test/"></iframe>
    <script>console.log('a: ' + innerWidth + ' by ' + innerHeight)</script>
  https://b.test/: |
    <!doctype html>
    <body style="margin: 0"><div style="height: 250px" onmouseenter="window.entered = true"></div>
steps:
  - open: https://a.test/
  - {move: div, frame: list}
  - {scroll: 100, frame: list}
  - {eval: "console.log('b: ' + entered + ' ' + scrollY)", frame: list}
  - {scroll: 60, frame: list}
  - eval: "console.log('a: ' + scrollY)"
  - {scroll: 200, over: "400,300"}
  - eval: "console.log('a: ' + scrollY)"
