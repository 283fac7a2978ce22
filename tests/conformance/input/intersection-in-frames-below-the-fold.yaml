title: An observer in a frame sees the tab, and not only its frame
about: Both frames lie below the fold, one of them in another process.
web:
  https://a.test/: |
    <body style="margin: 0"><div style="height: 3000px"></div>
    <iframe name="same" src="/frame"></iframe><iframe name="other" src="https://b.test/frame"></iframe>
  https://a.test/frame: &frame |
    <p>Advert</p>
    <script>
      const seen = [];
      const ever = () => console.log("log: " + seen.includes(true)), now = () => console.log("log: " + seen.at(-1));
      new IntersectionObserver(entries => seen.push(entries.at(-1).isIntersecting)).observe(document.querySelector('p'));
    </script>
  https://b.test/frame: *frame
steps:
  - open: https://a.test/
  - wait: 300
  - {eval: "ever()", frame: same}
  - {eval: "ever()", frame: other}
  - eval: scrollTo(0, 3000)
  - wait: 300
  - {eval: "now()", frame: same}
  - {eval: "now()", frame: other}
