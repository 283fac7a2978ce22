title: Keys in a number field
about: It takes only what may be part of a number, has no value until that is one, and steps with the arrows.
web:
  https://a.test/: |
    <!doctype html><style>input {width: 200px}</style>
    <input id="n" type="number"><input id="s" type="number" min="0.1" max="0.75" step="0.2">
    <input id="t" type="number"><input id="u" type="number" value="3" step="5">
    <script>
      for (const type of ['beforeinput', 'input', 'change'])
        addEventListener(type, e => console.log(`a: ${type} ${e.target.id} [${e.target.value}] ${e.data}`))
    </script>
steps:
  - open: https://a.test/
  - click: "#n"
  - type: 1x2
  - press: ArrowUp
  - type: .5.
  - press: ArrowDown
  - type: e-1e
  - click: "#s"
  - press: ArrowUp
  - press: ArrowUp
  - type: "9"
  - press: ArrowUp
  - press: ArrowUp
  - press: ArrowUp
  - click: "#t"
  - type: "-+1-"
  - press: ArrowDown
  - click: "#u"
  - press: ArrowDown
