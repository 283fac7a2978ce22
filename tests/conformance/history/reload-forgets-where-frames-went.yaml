title: A reload loads frames from their src attribute again
web:
  https://a.test/: <iframe name="pane" src="https://b.test/1"></iframe>
  https://b.test/1: <a id="next" href="/2">Next</a>
  https://b.test/2: <p>Two
steps:
  - open: https://a.test/
  - click: "#next"
    frame: pane
  - reload
  - back
  - forward
