title: What a link preloads is not requested again
about: A preloaded style sheet that turns itself on holds back no script.
web:
  https://a.test/: |
    <link rel="preload" as="style" href="/late.css" onload="onload = null; rel = 'stylesheet'; console.log('a: preloaded')">
    <link rel="preload" as="script" href="/app.js">
    <link rel="modulepreload" href="/part.js">
    <script src="/app.js"></script>
    <script type="module">import '/part.js'</script>
  https://a.test/late.css: {delay: 400, body: "p {}"}
  https://a.test/app.js: "console.log('a: app')"
  https://a.test/part.js: "console.log('a: part')"
steps:
  - open: https://a.test/
