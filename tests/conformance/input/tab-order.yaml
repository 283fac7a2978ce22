title: The order of the Tab key
about: A positive tabindex comes first. What cannot be seen is skipped, a radio group is one stop, and a click sets where Tab starts.
web:
  https://a.test/: |
    <!doctype html>
    <input id="plain" value="text"><input style="visibility:hidden"><input hidden><span inert><input></span>
    <input id="two" tabindex="2"><input id="one" tabindex="1"><input id="also-two" tabindex="2">
    <p id="words">words</p>
    <input type="radio" name="r"><input id="checked" type="radio" name="r" checked><input type="radio" name="r">
    <input id="minus" tabindex="-1">
    <input id="s1" type="radio" name="s"><input id="s2" type="radio" name="s">
    <details><summary id="summary">More</summary><input></details>
    <div id="scroller" style="height:40px;overflow:auto"><div style="height:99px"></div></div>
    <div style="height:40px;overflow:auto"><div style="height:99px"><a id="link" href="#">link</a></div></div>
    <textarea id="last">text</textarea>
    <script>
      addEventListener('focusin', e => console.log('a: ' + e.target.id))
      onkeyup = e => e.target.value == 'text' && console.log(`a: selected ${e.target.selectionStart} to ${e.target.selectionEnd}`)
    </script>
steps:
  - open: https://a.test/
  - press: Tab
  - press: Tab
  - press: Tab
  - press: Tab
  - press: Shift+Tab
  - press: Tab
  - press: Tab
  - press: Tab
  - press: Tab
  - press: Tab
  - press: Tab
  - press: Tab
  - click: "#words"
  - press: Tab
  - click: "#words"
  - press: Shift+Tab
  - click: "#minus"
  - press: Tab
  - click: "#summary"
  - press: Enter
  - press: Tab
  - press: Shift+Tab
  - press: Shift+Tab
