title: Of two calls of history.back that leave the page, only the first counts
about: Without a user gesture a script cannot traverse while the tab is on its way. Nor does window.stop end a traversal.
web:
  https://a.test/1: { status: 404, body: One }
  https://a.test/2: { status: 404, body: Two }
  https://a.test/3: { status: 404, body: Three }
steps:
  - open: https://a.test/1
  - navigate: https://a.test/2
  - navigate: https://a.test/3
  - eval: history.back(); history.back()
  - eval: history.back(); stop()
