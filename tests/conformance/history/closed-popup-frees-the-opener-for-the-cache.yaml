title: Once its popup is closed, a page can be cached again
web:
  https://a.test/: |
    <button id="pop" onclick="popup = window.open('https://b.test/')">Open</button> <a id="out" href="https://c.test/">Leave</a>
    <script>onpageshow = e => console.log(`a: pageshow ${e.persisted}`)</script>
  https://b.test/: <p>B
  https://c.test/: <p>C
steps:
  - open: https://a.test/
  - click: "#pop"
  - close:
    tab: 2
  - click: "#out"
  - back
