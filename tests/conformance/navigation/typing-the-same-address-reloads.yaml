title: Typing the current address, and following a link to it
web:
  https://a.test/: |
    <a id="self" href="/">Here</a>
    <script>console.log(`a: length ${history.length}, state ${history.state}`)</script>
steps:
  - open: https://a.test/
  - eval: history.replaceState('kept', '')
  - navigate: https://a.test/
  - click: "#self"
