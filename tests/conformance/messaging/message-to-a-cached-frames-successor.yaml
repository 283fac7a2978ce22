title: A reply goes to the window, whatever document it holds by then
web:
  https://a.test/: |
    <iframe name="f" src="https://b.test/"></iframe>
    <script>let source; onmessage = e => { console.log(`a: ${e.data} from ${e.origin}, same ${!source || source === e.source}`); source = e.source; }</script>
  https://b.test/: <a id="go" href="https://c.test/">Go</a><script>parent.postMessage('b here', '*')</script>
  https://c.test/: "<script>parent.postMessage('c here', '*'); onmessage = e => console.log('c: ' + e.data)</script>"
steps:
  - open: https://a.test/
  - click: "#go"
    frame: f
  - eval: source.postMessage('for b', 'https://b.test'); source.postMessage('for c', 'https://c.test')
