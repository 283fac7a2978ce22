title: What pagehide stores, the next page of the site reads
about: In one process the old page is hidden before the new one runs, whether it is cached or not.
web:
  https://a.test/: |
    <a id="next" href="/?next">Next</a>
    <script>
      console.log(`a: read ${sessionStorage.left} ${localStorage.left}, name [${name}]`);
      onpagehide = () => { name = 'kept'; sessionStorage.left = localStorage.left = Number(localStorage.left ?? 0) + 1; };
    </script>
steps:
  - open: https://a.test/
  - click: "#next"
  - reload
  - close
  - open: https://a.test/
