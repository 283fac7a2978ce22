title: The browser's own page has a process of its own, and no web page can open or embed it
web:
  https://a.test/: <p>a
steps:
  - open: https://a.test/
  - eval: location = 'chrome://process-internals/'
  - eval: "fetch('chrome://process-internals/').catch(error => console.log('fetch: ' + error.name))"
  - open: chrome://process-internals/#general
  - eval: "console.log(`page: ${origin} ${isSecureContext}`)"
  - open: chrome://process-internals/#general
  - navigate: https://a.test/
  - back
