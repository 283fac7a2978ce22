title: Going back to another entry of a cached document
web:
  https://a.test/: |
    <a id="out" href="https://b.test/">Leave</a>
    <script>
      onpageshow = e => console.log(`a: pageshow ${e.persisted} ${location.search} ${JSON.stringify(history.state)}`);
      onpopstate = () => console.log(`a: popstate ${location.search}`);
    </script>
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - eval: "history.replaceState({n: 0}, ''); history.pushState({n: 1}, '', '?one')"
  - click: "#out"
  - eval: history.go(-2)
  - forward
  - forward
  - back
