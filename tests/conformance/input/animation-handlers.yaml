title: Transitions and animations have handler attributes
about: They work as properties and in markup, on elements, the document and the window.
web:
  https://a.test/: |
    <!doctype html>
    <style>div {transition: opacity 50ms} @keyframes fade {to {opacity: 0}}</style>
    <div id="x" ontransitionstart="tell(event)">x</div><p id="y">y</p>
    <script>
      const tell = e => console.log('a: ' + e.type)
      x.ontransitionend = document.ontransitionstart = y.onanimationstart = onanimationend = tell
    </script>
steps:
  - open: https://a.test/
  - eval: x.style.opacity = 0
  - eval: y.style.animation = 'fade 50ms'
