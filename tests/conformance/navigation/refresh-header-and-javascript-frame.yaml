title: A Refresh header navigates, and a javascript URL fills a frame
about: The frame's script runs in its parent's origin. A page that frames itself is stopped at the second level.
web:
  https://a.test/: {headers: {Refresh: "0;URL='/next'"}, body: <p>Wait}
  https://a.test/next: |
    <iframe src="javascript:'<p>Made in ' + origin"></iframe>
    <script>onload = () => console.log(`next: ${frames[0].document.body.textContent}, length ${history.length}`)</script>
  https://a.test/mirror: <iframe src="/mirror"></iframe>
steps:
  - open: https://a.test/
  - navigate: https://a.test/mirror
