title: Whether a click carries over to the next page of the origin
web:
  https://a.test/: |
    <a id="same" href="?same">Same</a> <a id="sub" href="https://www.a.test/">Subdomain</a>
    <script>console.log(`a: ${location.search} sticky ${navigator.userActivation.hasBeenActive}`)</script>
  https://www.a.test/: "<script>console.log(`www: sticky ${navigator.userActivation.hasBeenActive}`)</script>"
steps:
  - open: https://a.test/
  - click: "#same"
  - eval: location.search = 'script'
  - eval: location.reload()
  - click: "#same"
  - reload
  - click: "#sub"
