title: Two calls of history.back in one task
web:
  https://a.test/: |
    <script>onpopstate = () => console.log(`a: popstate ${location.search}`)</script>
steps:
  - open: https://a.test/
  - eval: for (const n of [1, 2, 3]) history.pushState(null, '', '?' + n)
  - eval: history.back(); history.back()
