title: pagereveal comes before a page's first frame, and again when it returns from the cache
about: The parser has had to wait for a script, so it ends in a later task, and the hashchange comes before the load event.
web:
  https://a.test/: |
    <script>
      const seen = [];
      for (const type of ["hashchange", "load"]) addEventListener(type, () => seen.push(type));
      addEventListener("pagereveal", (event) => console.log("a: pagereveal", event.viewTransition));
      requestAnimationFrame(() => console.log("a: frame"));
    </script>
    <script src="/slow.js"></script>
    <script>location.hash = "early";</script>
  https://a.test/slow.js: { body: "", delay: 100 }
  https://b.test/: <p>Away
steps:
  - open: https://a.test/
  - eval: console.log("a:", seen.join())
  - navigate: https://b.test/
  - back
