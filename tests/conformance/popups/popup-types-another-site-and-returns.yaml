title: A popup leaves its group by the address bar, and comes back
web:
  https://a.test/: <button id="open" onclick="popup = window.open('https://b.test/', 'side')">Open</button>
  https://b.test/: "<script>onpageshow = e => console.log(`b: persisted ${e.persisted}, opener ${!!opener}, name ${name}`)</script>"
  https://c.test/: "<script>console.log(`c: opener ${!!opener}, name ${name}`)</script>"
steps:
  - open: https://a.test/
  - click: "#open"
  - navigate: https://c.test/
    tab: 2
  - eval: "console.log(`a: closed ${popup.closed}`)"
  - back:
    tab: 2
