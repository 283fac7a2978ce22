title: The preload scanner reads ahead even when no script has to be fetched
about: The inline script comments out the rest of the page, but the requests are made all the same.
web:
  https://a.test/: |
    <script>document.write('<!--')</script>
    <script src="/ahead.js"></script>
    <img src="/ahead.png">
    <!-- end -->
steps:
  - open: https://a.test/
