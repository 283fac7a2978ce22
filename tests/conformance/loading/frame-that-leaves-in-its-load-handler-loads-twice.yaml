title: A frame that navigates in its load handler fires load at its element for both documents
web:
  https://a.test/: |
    <script>const loads = {same: 0, cross: 0}</script>
    <iframe src=/first onload="loads.same++"></iframe>
    <iframe src=https://b.test/first onload="loads.cross++"></iframe>
  https://a.test/first: <body onload="location = '/second'">
  https://b.test/first: <body onload="location = '/second'">
  https://a.test/second: Second
  https://b.test/second: Second
steps:
  - open: https://a.test/
  - eval: fetch(`/loads-${loads.same}-${loads.cross}`)
