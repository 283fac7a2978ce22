title: A 307 and a 308 keep the method, and the fragment travels along
web:
  https://a.test/: <form method="post" action="/one#part"><input name="q" value="1"><button id="send">Send</button></form>
  https://a.test/one: {redirect: "https://b.test/two", status: 307}
  https://b.test/two: {redirect: "https://c.test/three", status: 308}
  https://c.test/three: "<script>console.log(`c: ${location.href} from ${document.referrer}`)</script>"
steps:
  - open: https://a.test/
  - click: "#send"
