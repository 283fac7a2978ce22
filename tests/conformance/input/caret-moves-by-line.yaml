title: The caret moves by line
about: Home and End stay on their line, and the arrows remember their column across a short line.
web:
  https://a.test/: |
    <!doctype html>
    <textarea id="t" rows="5">first line
    ab
    third one</textarea><input id="i" value="text">
    <script>onkeyup = e => console.log(`a: ${e.key} ${e.target.selectionStart} ${e.target.selectionEnd}`)</script>
steps:
  - open: https://a.test/
  - click: "#t"
  - eval: t.setSelectionRange(19, 19)
  - press: ArrowUp
  - press: ArrowUp
  - press: End
  - press: ArrowDown
  - press: Home
  - press: ArrowDown
  - press: ArrowDown
  - press: ArrowUp
  - press: ArrowUp
  - press: ArrowUp
  - eval: t.setSelectionRange(2, 12)
  - press: ArrowDown
  - eval: t.setSelectionRange(2, 12)
  - press: End
  - eval: t.setSelectionRange(2, 12)
  - press: Home
  - click: "#i"
  - press: ArrowUp
  - press: ArrowDown
