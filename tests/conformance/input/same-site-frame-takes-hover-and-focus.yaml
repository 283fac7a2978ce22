title: A click into a same-site frame hovers, focuses and clicks there
web:
  https://a.test/: |
    <!doctype html>
    <input id="field"><button id="off" disabled onclick="console.log('a: never')">Off</button>
    <div style="transform:translate(20px, 10px)"><iframe name="f" src="/inner" style="width:200px; height:100px"></iframe></div>
    <script>
    for (const type of ['focus', 'blur', 'mouseenter', 'mouseleave']) field.addEventListener(type, () => console.log('a: field ' + type))
    for (const type of ['focus', 'blur']) addEventListener(type, () => console.log('a: window ' + type))
    </script>
  https://a.test/inner: |
    <!doctype html>
    <style>a { display: block; height: 40px } a:hover { color: green }</style>
    <a id="link" href="#here"></a>
    <script>
    for (const type of ['mouseover', 'mousemove', 'mousedown', 'focus', 'mouseup', 'click', 'blur'])
      link.addEventListener(type, e => console.log(`inner: ${type} ${e.offsetX} ${getComputedStyle(link).color} ${innerWidth}`))
    </script>
steps:
  - open: https://a.test/
  - click: "#field"
  - {click: "#link", frame: f}
  - eval: "console.log(`a: ${document.activeElement.localName} ${document.hasFocus()} ${frames[0].document.hasFocus()}`)"
  - click: "#off"
  - eval: field.focus()
