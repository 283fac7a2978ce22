title: A leaving frame's last message still arrives
about: A popup can post and close itself in one go. A frame can post from pagehide.
web:
  https://a.test/: |
    <button id="open" onclick="window.open('https://b.test/popup')">Open</button>
    <iframe name="child" src="https://b.test/"></iframe>
    <script>onmessage = e => console.log(`top: ${e.data} from ${e.origin}`)</script>
  https://b.test/: <script>onpagehide = () => parent.postMessage('leaving', '*')</script>
  https://b.test/popup: <script>opener.postMessage('done', '*'); close()</script>
  https://b.test/next: <p>Next
steps:
  - open: https://a.test/
  - click: "#open"
  - eval: location = '/next'
    frame: child
