title: An unload listener in a cross-site frame keeps the whole page out of the cache
web:
  https://a.test/: |
    <a id="out" href="/next">Leave</a> <iframe src="https://b.test/"></iframe>
    <script>for (const type of ['pageshow', 'pagehide']) addEventListener(type, e => console.log(`a: ${type} ${e.persisted}`))</script>
  https://b.test/: |
    <script>addEventListener('unload', () => console.log('b: unload'))</script>
  https://a.test/next: "<script>console.log('a: next ran')</script>"
steps:
  - open: https://a.test/
  - click: "#out"
  - back
