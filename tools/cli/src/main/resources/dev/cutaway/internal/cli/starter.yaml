title: A page, an embed and a link
# The pages that exist. A value is a body, or a mapping of body, status, headers, redirect and delay.
web:
  https://a.test/: |
    <h1>Site A</h1>
    <a id="out" href="https://b.test/">Go to site B</a>
    <iframe name="embed" src="https://c.test/"></iframe>
  https://b.test/:
    headers: {Cross-Origin-Opener-Policy: same-origin}
    body: |
      <h1>Site B</h1>
      <script>console.log('b: hello')</script>
  https://c.test/: <p>Site C
# What a person does: open, navigate, click, eval, back, forward, reload, close, kill, wait and more.
steps:
  - open: https://a.test/
    note: The embed is on another site, so it gets a process of its own.
    expect: {processes: 2}
  - click: "#out"
    expect:
      url: https://b.test/
      console: ["b: hello"]
  - back
