title: A form posts into a new named window, and then into it again
web:
  https://a.test/: <form method="post" action="https://b.test/pay" target="pay"><button id="send">Pay</button></form>
  https://b.test/pay: "<script>console.log(`pay: name ${name}, opener ${!!opener}, length ${history.length}`)</script>"
steps:
  - open: https://a.test/
  - click: "#send"
  - click: "#send"
