title: Modifier keys change what a key does
about: Each modifier has key events of its own. Control+a selects a field's text, and Shift+Tab moves the focus back.
web:
  https://a.test/: |
    <!doctype html>
    <input id="first" value="old"><input id="second"><button id="third">Go</button>
    <script>
      for (const type of ['keydown', 'keypress', 'keyup'])
        addEventListener(type, e => console.log(['a:', type, e.key, e.code, e.keyCode, e.ctrlKey, e.shiftKey, e.target.id].join(' ')))
      oninput = e => console.log('a: value ' + e.target.value)
    </script>
steps:
  - open: https://a.test/
  - click: "#second"
  - press: Shift+Tab
  - press: Control+a
  - type: hI
  - press: Shift+x
  - press: Backspace
  - press: Tab
  - press: Tab
