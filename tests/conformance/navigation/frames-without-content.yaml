title: Frames whose response is empty, a download or an error status
web:
  https://a.test/: |
    <iframe src="https://b.test/204" onload="console.log('empty: load')"></iframe>
    <iframe src="https://b.test/f.zip" onload="console.log('zip: load')"></iframe>
    <iframe src="https://c.test/500" onload="console.log('broken: load')"></iframe>
    <iframe src="http://d.test/" onload="console.log('mixed: load')"></iframe>
    <script>onload = () => console.log('top: load')</script>
  https://b.test/204: {status: 204}
  https://b.test/f.zip: {headers: {Content-Type: application/zip}, body: archive}
  https://c.test/500: {status: 500}
  http://d.test/: <p>Insecure
steps:
  - open: https://a.test/
