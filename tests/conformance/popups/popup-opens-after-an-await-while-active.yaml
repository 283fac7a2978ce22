title: A popup can open a little after the click
about: Transient activation outlasts the click's task. A cross-site frame that is told to open a window has none.
web:
  https://a.test/: |
    <button id="late" onclick="setTimeout(() => console.log('a: ' + !!window.open('/help')), 300)">Late</button>
    <button id="tell" onclick="frames[0].postMessage(0, '*')">Tell</button>
    <a id="link" href="/help" target="_blank">Help</a>
    <iframe src="https://b.test/"></iframe>
  https://b.test/: "<script>onmessage = () => console.log('b: ' + !!window.open('/help'))</script>"
  https://a.test/help: <p>Help
steps:
  - open: https://a.test/
  - eval: document.querySelector('#link').click()
  - click: "#tell"
  - click: "#late"
