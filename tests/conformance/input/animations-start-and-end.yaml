title: Animations and transitions announce their start and end
web:
  https://a.test/: |
    <!doctype html>
    <style>
      div { width: 10px; height: 10px; transition: width 100ms }
      .fade { animation: fade 100ms 2 alternate forwards }
      @keyframes fade { from { opacity: 0.25 } to { opacity: 0.75 } }
    </style>
    <div id="box"></div>
    <script>
    for (const type of ['animationstart', 'animationend', 'transitionend'])
      addEventListener(type, e => console.log(`a: ${type} ${e.animationName ?? e.propertyName} ${e.elapsedTime.toFixed(1)}`))
    </script>
steps:
  - open: https://a.test/
  - eval: box.className = 'fade'
  - eval: "console.log('a: ' + getComputedStyle(box).opacity); box.style.width = '50px'; console.log('a: ' + box.offsetWidth)"
  - eval: "console.log('a: ' + box.offsetWidth)"
