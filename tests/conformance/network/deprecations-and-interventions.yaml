title: Deprecations and interventions reach an observer
web:
  https://a.test/: |
    <script>
      new ReportingObserver(reports => reports.forEach(r => console.log(`report: ${r.type} ${r.body.id} ${r.url}`))).observe();
    </script>
    <p style="height: 5000px">Long
  https://a.test/nothing: {status: 204}
steps:
  - open: https://a.test/
  - eval: for (let i = 0; i < 2; i++) new XMLHttpRequest().open('GET', '/', false)
  - eval: addEventListener('unload', () => {})
  - eval: |
      addEventListener('wheel', event => event.preventDefault(), {once: true});
      addEventListener('wheel', event => event.preventDefault(), {once: true, passive: true});
      addEventListener('beforeunload', event => event.preventDefault());
  - eval: location = '/nothing'
  - eval: location = '/nothing'
  - scroll: 100
