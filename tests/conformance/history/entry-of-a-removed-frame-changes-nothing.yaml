title: Going back over the entry of a frame that is gone
web:
  https://a.test/: |
    <iframe name="pane" src="https://b.test/1"></iframe>
    <script>onpopstate = () => console.log('a: popstate'); console.log('a: ran')</script>
  https://b.test/1: <a id="next" href="/2">Next</a>
  https://b.test/2: <p>Two
steps:
  - open: https://a.test/
  - click: "#next"
    frame: pane
  - eval: document.querySelector('iframe').remove()
  - back
  - forward
