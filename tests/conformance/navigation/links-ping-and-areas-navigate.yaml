title: A link pings as it navigates, an area is a link, and document.open with three arguments opens a window
web:
  https://a.test/: |
    <a id="pinging" href="/first" target="box" ping="https://stats.test/hit">Ping</a>
    <map name="map"><area id="area" href="/second" target="box"></map>
    <iframe name="box" id="box"></iframe>
    <script>
      console.log("supports:", pinging.relList.supports("noopener"), pinging.relList.supports("nonsense"));
      console.log("svg:", document.getElementById("box").getSVGDocument());
    </script>
  https://a.test/first: First
  https://a.test/second: Second
  https://a.test/third: Third
  https://stats.test/hit: Counted
steps:
  - open: https://a.test/
  - click: "#pinging"
  - eval: area.click()
  - eval: 'console.log("same:", document.open("/third", "box", "") === frames[0])'
