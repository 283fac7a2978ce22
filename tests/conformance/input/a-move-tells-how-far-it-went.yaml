title: A mouse move tells how far it went, and a press tells of no movement
web:
  https://a.test/: |
    <!doctype html><style>body { margin: 0 } div { position: absolute; width: 20px; height: 20px }</style>
    <div id=first></div><div id=second style="left: 100px; top: 40px"></div>
    <script>
      for (const type of ['mousemove', 'mousedown']) addEventListener(type, e => console.log(type, e.movementX, e.movementY));
      console.log(new MouseEvent('x', {movementX: 3}).movementX);
    </script>
steps:
  - open: https://a.test/
  - click: "#first"
  - click: "#second"
