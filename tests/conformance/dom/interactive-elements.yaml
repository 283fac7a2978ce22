title: A click activates the nearest element that does something
web:
  https://a.test/: |
    <details ontoggle="log(`toggle ${open}`)"><summary><b id="s">More</b></summary><p id="inside">Text</details>
    <dialog onclose="log(`close ${returnValue}`)"><form method="dialog" name="ask"><button value="yes">Yes</button></form></dialog>
    <label id="l" onclick="log(`label ${event.target.localName}`)">Name <input id="i"></label>
    <a href="#followed"><button id="nested">Go</button></a>
    <script>const log = text => console.log(`a: ${text}`)</script>
steps:
  - open: https://a.test/
  - eval: s.click(); inside.click()
  - eval: document.querySelector('dialog').show(); document.ask.elements[0].click()
  - eval: i.click(); l.click(); nested.click(); log(location.hash)
