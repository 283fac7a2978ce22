title: A frame that forwards while loading fires one load event
about: The parent waits for the frame's last document. srcdoc wins over src until it is removed.
web:
  https://a.test/: |
    <iframe name="hop" src="https://b.test/" onload="console.log('a: frame')"></iframe>
    <iframe id="inline" src="/real" srcdoc="<script>console.log(`inline: ${location.href} ${document.baseURI} ${document.referrer}`)</script>"></iframe>
    <script>onload = () => console.log('a: load, length ' + history.length)</script>
  https://b.test/: <script>location = 'https://a.test/back'</script>
  https://a.test/back: {delay: 200, body: "<script>console.log('back: ' + document.referrer)</script>"}
  https://a.test/real: "<script>console.log('real: ran')</script>"
steps:
  - open: https://a.test/
  - eval: document.querySelector('#inline').removeAttribute('srcdoc')
  - eval: document.querySelector('iframe').src = 'about:blank'
  - back
