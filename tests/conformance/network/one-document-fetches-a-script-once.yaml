title: While a document loads, it fetches each script once
about: Only no-store forbids that. After its load event the other cache headers decide again.
web:
  https://a.test/: |
    <script src="/lib.js"></script>
    <script src="/lib.js"></script>
    <script src="/never.js"></script>
    <script src="/never.js"></script>
  https://a.test/lib.js: "console.log('a: lib ran')"
  https://a.test/never.js: {headers: {Cache-Control: no-store}, body: "console.log('a: never ran')"}
steps:
  - open: https://a.test/
  - eval: "document.head.append(Object.assign(document.createElement('script'), {src: '/lib.js'}))"
