title: A new tab whose only navigation is a download or has no content
web:
  https://a.test/: <a id="file" href="/f.zip" target="_blank">File</a> <a id="empty" href="/empty" target="_blank" rel="opener">Empty</a> <a id="kept" href="/f.zip" target="_blank" rel="opener">File</a>
  https://a.test/f.zip: {headers: {Content-Type: application/zip}, body: archive}
  https://a.test/empty: {status: 204}
steps:
  - open: https://a.test/
  - click: "#file"
  - click: "#empty"
  - click: "#kept"
