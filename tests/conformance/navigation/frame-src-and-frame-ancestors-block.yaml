title: The embedder's frame-src and the frame's own frame-ancestors
web:
  https://a.test/:
    headers: {Content-Security-Policy: "frame-src https://b.test https://d.test"}
    body: |
      <iframe src="https://c.test/" onload="console.log('c-element: load')"></iframe>
      <iframe src="https://b.test/hop" onload="console.log('hop-element: load')"></iframe>
      <iframe src="https://d.test/"></iframe>
      <iframe src="https://b.test/allowed"></iframe>
  https://c.test/: <p>C
  https://b.test/hop: {redirect: "https://c.test/"}
  https://d.test/: {headers: {Content-Security-Policy: "frame-ancestors 'self'"}, body: D}
  https://b.test/allowed: {headers: {Content-Security-Policy: "frame-ancestors https://a.test", X-Frame-Options: DENY}, body: B}
steps:
  - open: https://a.test/
