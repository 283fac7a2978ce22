title: User activation spreads and expires
about: A click activates the frame, its ancestors and its same-origin descendants, for five seconds.
web:
  https://a.test/: |
    <iframe name="own" src="/own"></iframe>
    <iframe name="widget" src="https://b.test/" width="400" height="250"></iframe>
    <script src="/show.js"></script>
  https://a.test/own: <script src="/show.js"></script>
  https://b.test/: <button id="go">Go</button><iframe name="inner" src="/inner"></iframe>
  https://b.test/inner: <script src="https://a.test/show.js"></script>
  https://a.test/show.js: |
    const show = () => console.log(`${name || 'top'}: ${navigator.userActivation.isActive} ${navigator.userActivation.hasBeenActive}`);
    onmessage = show;
steps:
  - open: https://a.test/
  - click: "#go"
    frame: widget
  - eval: show(); frames[0].postMessage(0, '*'); frames[1][0].postMessage(0, '*')
  - wait: 5000
  - eval: show()
