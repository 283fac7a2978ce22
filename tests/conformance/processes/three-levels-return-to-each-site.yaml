title: In a(b(a(b))) each site has one process
web:
  https://a.test/: <iframe src="https://b.test/" width="600" height="400"></iframe>
  https://b.test/: <iframe name="third" src="https://www.a.test/" width="500" height="300"></iframe>
  https://www.a.test/: <a id="go" href="https://c.test/">Go</a><iframe src="https://www.b.test/"></iframe>
  https://www.b.test/: <p>Leaf
  https://c.test/: <p>C
steps:
  - open: https://a.test/
  - click: "#go"
    frame: third
  - back
