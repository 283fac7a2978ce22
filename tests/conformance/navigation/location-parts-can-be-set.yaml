title: Each part of location can be set
about: Only the fragment keeps the document. Going to the same address again replaces the entry.
web:
  https://a.test/: &page |
    <script>console.log(`page: ${location.href}, length ${history.length}`)</script>
  https://a.test/path: *page
  https://b.test/path: *page
steps:
  - open: https://a.test/
  - eval: location.search = 'q=1'
  - eval: location.pathname = '/path'
  - eval: location.hostname = 'b.test'
  - eval: location.href = location.href
  - eval: location.reload()
  - eval: |
      location.hash = 'x'; location.hash = '#x'; location.hash = '';
      console.log(`page: ${location.href}, length ${history.length}`);
      try { location.href = 'https://'; } catch (e) { console.log('page: ' + e.name); }
