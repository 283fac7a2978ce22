title: A reload asks again for whatever is stale, while Back takes it from the cache
about: A fresh frame is reused in both cases, and a link to a fresh page makes no request at all.
web:
  https://a.test/:
    headers: {Cache-Control: max-age=3600}
    body: |
      <a id="out" href="/other">Leave</a>
      <script src="/stale.js"></script>
      <script src="/never.js"></script>
      <iframe src="/fresh-frame"></iframe>
      <iframe src="/stale-frame"></iframe>
      <script>onunload = () => {}; fetch('/data.txt')</script>
  https://a.test/stale.js: {headers: {Cache-Control: no-cache, ETag: '"1"'}}
  https://a.test/never.js: {headers: {Cache-Control: no-store}}
  https://a.test/data.txt: x
  https://a.test/fresh-frame: {headers: {Cache-Control: max-age=3600}}
  https://a.test/stale-frame: <p>Stale
  https://a.test/other: <a id="home" href="/">Home</a>
steps:
  - open: https://a.test/
  - reload
  - click: "#out"
  - back
  - click: "#out"
  - click: "#home"
