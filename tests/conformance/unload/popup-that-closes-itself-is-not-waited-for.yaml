title: A popup that closes itself is not waited for
about: Its pagehide handler runs only if its opener keeps the process alive, and what it prints by then is lost.
web:
  https://a.test/: |
    <button id="same" onclick="window.p = window.open('/p')">Open</button><button id="cross" onclick="window.p = window.open('https://b.test/p')">Open</button>
    <script>onmessage = e => console.log('top: ' + e.data); function tell(t) { console.log('top: called ' + t) }</script>
  https://a.test/p: &p |
    <script>onpagehide = () => { console.log('p: pagehide'); opener.postMessage('bye', '*'); navigator.sendBeacon('/b'); opener.tell('x') }</script>
  https://b.test/p: *p
steps:
  - open: https://a.test/
  - click: "#same"
  - eval: close()
    tab: 2
  - click: "#cross"
  - eval: close()
    tab: 3
