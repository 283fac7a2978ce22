title: What is inert takes no click, and a field that was disabled no key
web:
  https://a.test/: |
    <body style="margin: 0">
    <div id="under" style="height: 100px"></div>
    <div id="over" inert style="position: absolute; inset: 0; height: 100px"><button style="width: 100%; height: 100%">Buy</button></div>
    <input id="field">
    <script>onclick = (event) => console.log(`click: ${event.target.id || event.target.localName}`)</script>
steps:
  - open: https://a.test/
  - click: 50,50
  - eval: over.removeAttribute('inert')
  - click: 50,50
  - click: "#field"
  - type: a
  - eval: field.disabled = true
  - type: b
  - eval: "console.log(`value: ${field.value}`)"
