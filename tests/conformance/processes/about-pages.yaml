title: Firefox has one process for its privileged pages, and shows about:processes in the parent, which loads no web content
web:
  https://a.test/: <p>a
steps:
  - open: https://a.test/
  - open: about:privatebrowsing
  - open: about:privatebrowsing
    container: work
  - open: about:processes
  - open: about:processes
  - navigate: https://a.test/
  - back
