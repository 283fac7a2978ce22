title: A timer waits while its page is cached
web:
  https://a.test/: |
    <a id="out" href="https://b.test/" onclick="setTimeout(() => console.log('a: timer'), 400)">Leave</a>
    <script>onpageshow = e => console.log('a: pageshow ' + e.persisted)</script>
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - click: "#out"
  - wait: 1000
  - back
