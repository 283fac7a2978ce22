title: Punctuation keys have a place and a number
web:
  https://a.test/: |
    <input>
    <script>
      onkeydown = e => console.log('key:', e.key, e.code, e.keyCode, e.shiftKey);
      oninput = e => console.log('value:', e.target.value);
    </script>
steps:
  - open: https://a.test/
  - click: input
  - type: ".-/@?'\\é"
  - press: Control+/
