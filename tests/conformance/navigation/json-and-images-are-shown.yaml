title: JSON is shown, and CSV is saved
web:
  https://a.test/: <a id="json" href="/d.json">JSON</a> <a id="csv" href="/d.csv">CSV</a>
  https://a.test/d.json: '{"n": 1}'
  https://a.test/d.csv: {headers: {Content-Type: text/csv}, body: "a,b"}
steps:
  - open: https://a.test/
  - click: "#csv"
  - click: "#json"
  - eval: "console.log(`json: ${document.contentType} ${document.querySelector('pre').textContent}`)"
