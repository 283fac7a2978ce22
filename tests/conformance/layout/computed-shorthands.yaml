title: A computed shorthand leaves out what it need not say
web:
  https://a.test/: |
    <!doctype html>
    <div id="plain"></div>
    <div id="styled" style="font: italic bold 12px/2 Arial; border: 1px solid red; margin: 1px 2px 3px; gap: 1px 2px; overflow: hidden auto;
      background: red; text-decoration: underline; list-style: square; flex: 2; flex-flow: column; transition: opacity 1s, color 2s linear 3s;
      animation: a 1s infinite, b 2s linear 1s reverse both"></div>
    <div id="uneven" style="font: 12px Arial; border-top: 2px solid; transition: 1s; text-decoration: line-through; list-style: none"></div>
    <script>
    for (const e of document.querySelectorAll("[id]")) {
      for (const name of ["font", "border", "border-top", "border-width", "margin", "margin-block", "inset", "gap", "overflow", "background",
          "text-decoration", "list-style", "flex", "flex-flow", "transition", "animation"]) {
        console.log(`style: ${e.id} ${name} ${getComputedStyle(e).getPropertyValue(name)}`)
      }
    }
    </script>
steps:
  - open: https://a.test/
