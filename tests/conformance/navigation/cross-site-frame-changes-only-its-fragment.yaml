title: A parent changes only the fragment of a cross-site frame
about: The frame keeps its document and gets hashchange, and the iframe fires load so that the parent learns nothing of its address.
web:
  https://a.test/: |
    <iframe name="child" src="https://b.test/" onload="console.log('a: load')"></iframe>
  https://b.test/: "<script>console.log('b: ran'); onhashchange = () => console.log('b: ' + location.hash)</script>"
steps:
  - open: https://a.test/
  - eval: document.querySelector('iframe').src = 'https://b.test/#one'
  - eval: frames[0].location.replace('https://b.test/#two')
  - back
