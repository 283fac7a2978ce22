title: Back and reload on the answer to a form post
web:
  https://a.test/: <form method="post" action="/done"><button id="send">Send</button></form>
  https://a.test/done: |
    <a id="out" href="https://b.test/">Leave</a>
    <script>onpageshow = e => console.log(`done: pageshow ${e.persisted}`)</script>
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - click: "#send"
  - click: "#out"
  - back
