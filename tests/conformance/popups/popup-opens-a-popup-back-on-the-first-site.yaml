title: A popup of a popup returns to the first site
web:
  https://a.test/: <title>First</title><button id="open" onclick="window.open('https://b.test/')">Open</button>
  https://b.test/: <button id="open" onclick="window.open('https://a.test/third')">Open</button>
  https://a.test/third: "<script>console.log('third: ' + opener.opener.document.title)</script>"
steps:
  - open: https://a.test/
  - click: "#open"
  - click: "#open"
    tab: 2
  - close:
    tab: 2
  - eval: "console.log(`third: opener ${opener}`)"
    tab: 3
