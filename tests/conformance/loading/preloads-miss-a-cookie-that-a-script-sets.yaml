title: A preloaded script is requested before the inline script above it has set its cookie
web:
  https://a.test/: |
    <script>document.cookie = 'late=1'</script>
    <script src="/ahead.js"></script>
    <img src="/ahead.png">
    <script>new Image().src = '/after.png'</script>
  https://a.test/ahead.js: ""
steps:
  - open: https://a.test/
