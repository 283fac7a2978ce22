title: Observers hear of sizes and of what scrolls into view
web:
  https://a.test/: |
    <!doctype html>
    <div id="list" style="overflow:auto; width:200px; height:100px"><div style="height:300px"></div><div id="end" style="height:20px"></div></div>
    <div style="height:2000px"></div><div id="far" style="height:10px"></div><div style="height:2000px"></div>
    <script>
    new ResizeObserver(([e]) => console.log(`size: ${e.contentRect.width}x${e.contentRect.height}`)).observe(end)
    new IntersectionObserver(([e]) => console.log(`seen: ${e.isIntersecting} ${e.intersectionRatio}`)).observe(end)
    list.onscroll = () => console.log(`list: ${list.scrollTop} of ${list.scrollHeight}`)
    onscroll = () => console.log('page: ' + scrollY)
    </script>
steps:
  - open: https://a.test/
  - eval: list.scrollTop = 1000
  - eval: list.style.width = '300px'
  - eval: location.hash = 'far'
  - eval: end.scrollIntoView()
