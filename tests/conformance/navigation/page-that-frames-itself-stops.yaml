title: A page may frame itself once
web:
  https://a.test/: <iframe src="/"></iframe>
steps:
  - open: https://a.test/
