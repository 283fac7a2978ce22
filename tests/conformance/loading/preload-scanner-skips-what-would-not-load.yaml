title: The preload scanner follows a base element and skips templates, comments and unknown script types
about: All of this markup is commented out by the time the parser reaches it, so each request is the scanner's.
web:
  https://a.test/: |
    <script src="/blocker.js"></script>
    <base href="/assets/">
    <link rel="stylesheet" href="style.css">
    <img src="picture.png">
    <img src="lazy.png" loading="lazy">
    <script type="module" src="module.js"></script>
    <script async src="async.js"></script>
    <script type="text/template" src="unknown.js"><img src="in-script.png"></script>
    <script nomodule src="legacy.js"></script>
    <template><img src="in-template.png"></template>
    <textarea><img src="in-textarea.png"></textarea>
    <noscript><img src="in-noscript.png"></noscript>
    <iframe src="frame.html"></iframe>
    <!-- <img src="in-comment.png"> -->
  https://a.test/blocker.js: {delay: 400, body: "document.write('<!--')"}
steps:
  - open: https://a.test/
