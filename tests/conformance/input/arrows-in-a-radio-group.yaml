title: Arrows choose in a radio group
about: They skip what is disabled or hidden, wrap around, and click the button that they reach.
web:
  https://a.test/: |
    <!doctype html>
    <input id="one" type="radio" name="r"><input type="radio" name="r" disabled><input type="radio" name="other">
    <input type="radio" name="r" hidden><input id="two" type="radio" name="r"><input id="three" type="radio" name="r">
    <script>
      for (const type of ['focusin', 'click', 'input', 'change'])
        addEventListener(type, e => console.log(`a: ${type} ${e.target.id} ${e.target.checked}`))
    </script>
steps:
  - open: https://a.test/
  - click: "#one"
  - press: ArrowRight
  - press: ArrowDown
  - press: ArrowDown
  - press: ArrowLeft
  - press: ArrowUp
  - press: Space
