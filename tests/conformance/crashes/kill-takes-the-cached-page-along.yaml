title: A cached page dies with the process that it shares
web:
  https://a.test/: |
    <a id="next" href="?two">Next</a>
    <script>onpageshow = e => console.log(`a: ${location.search} pageshow ${e.persisted}`)</script>
steps:
  - open: https://a.test/
  - click: "#next"
  - kill
  - back
  - forward
