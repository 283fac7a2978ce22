title: A cached page runs no timers
about: A timer that falls due while the page is frozen fires after it is shown again.
web:
  https://a.test/: |
    <a id="out" href="/other" onclick="setTimeout(() => console.log('a: timer'), 500)">Leave</a>
    <script>onpageshow = e => console.log('a: pageshow ' + e.persisted)</script>
  https://a.test/other: <p>Other
steps:
  - open: https://a.test/
  - click: "#out"
  - wait: 1000
  - back
