title: A Refresh header sends the tab on
web:
  https://a.test/: {headers: {Refresh: "0; url=https://b.test/"}, body: Wait}
  https://b.test/: "<script>console.log(`b: length ${history.length}`)</script>"
steps:
  - open: https://a.test/
