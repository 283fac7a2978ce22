title: Session storage is still there after a visit to another site
web:
  https://a.test/: |
    <script>sessionStorage.visits = +(sessionStorage.visits ?? 0) + 1; console.log(`a: ${sessionStorage.visits} ${sessionStorage.length} ${Object.keys(sessionStorage)}`)</script>
  https://b.test/: <iframe src="https://a.test/"></iframe>
steps:
  - open: https://a.test/
  - navigate: https://b.test/
  - navigate: https://a.test/?again
  - open: https://a.test/
