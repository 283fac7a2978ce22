title: A frame cannot navigate its cross-origin sibling
about: A frame may be navigated by frames that are same-origin with it or with one of its ancestors. A sandbox also protects the top page.
web:
  https://a.test/: |
    <iframe name="ad" src="https://b.test/"></iframe>
    <iframe name="video" src="https://c.test/"></iframe>
    <iframe name="box" sandbox="allow-scripts" src="https://b.test/"></iframe>
    <iframe name="polite" sandbox="allow-scripts allow-top-navigation-by-user-activation" src="https://b.test/"></iframe>
  https://b.test/: |
    <button id="top" onclick="send(top)">Top</button>
    <script>
      function send(target) {
        try { target.location = 'https://d.test/'; console.log(`${name}: allowed`); }
        catch (e) { console.log(`${name}: ${e.name}`); }
      }
    </script>
  https://c.test/: <p>Video
  https://d.test/: <p>D
steps:
  - open: https://a.test/
  - eval: send(parent.frames[1])
    frame: ad
  - click: "#top"
    frame: box
  - eval: send(top)
    frame: polite
  - click: "#top"
    frame: polite
