title: "A form and a javascript: URL wait for a task, and a later navigation overtakes them"
about: A fragment overtakes nothing. A form that is sent while its page is parsed ends the parsing, and leaves no entry.
web:
  https://a.test/: |
    <iframe name="f" src="/first"></iframe>
    <form target="f" action="/form" method="post"></form>
    <script>onpageswap = (event) => console.log("a: pageswap", event.activation?.navigationType, event.activation?.entry.url)</script>
  https://a.test/first: <p>First
  https://a.test/form: |
    <script>console.log("f: form")</script>
  https://a.test/link: |
    <script>console.log("f: link")</script>
  https://a.test/forwards: |
    <form action="/form" method="post"></form>
    <script>
      document.onreadystatechange = () => console.log("f:", document.readyState);
      document.forms[0].submit();
      document.write("<script>console.log('f: written')<\/script>");
    </script>
    <script>console.log("f: parsed on")</script>
  https://b.test/: <p>Away
steps:
  - open: https://a.test/
  - eval: document.forms[0].submit(); f.location = "/link"
  - eval: document.forms[0].submit(); f.location.hash = "x"
  - eval: |
      f.location = "javascript:console.log('f: script')"; f.location = "/link"
  - eval: f.location = "/forwards"
  - eval: location = "/first"
  - back
  - eval: location = "https://b.test/"
