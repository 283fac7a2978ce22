title: Reload and Back return to where the page was scrolled
about: Each history entry keeps an offset, unless history.scrollRestoration is manual.
web:
  https://a.test/:
    headers: {Cache-Control: no-store}
    body: |
      <!doctype html>
      <body style="margin: 0; height: 5000px"><div id="far" style="margin-top: 2000px; height: 10px"></div>
      <script>
        onunload = () => {}
        onpopstate = () => console.log('a: popstate at ' + scrollY)
        tell = () => console.log('a: ' + scrollY + ' ' + history.scrollRestoration)
      </script>
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - eval: scrollTo(0, 300)
  - reload
  - eval: tell(); scrollTo(0, 400)
  - navigate: https://b.test/
  - back
  - eval: tell(); history.pushState(1, ''); scrollTo(0, 900)
  - back
  - eval: tell()
  - forward
  - eval: tell()
  - navigate: https://a.test/#far
  - eval: tell()
  - back
  - eval: tell(); history.scrollRestoration = 'manual'
  - reload
  - eval: tell()
