title: Controls, images and iframes bring their own sizes
web:
  https://a.test/: |
    <!doctype html>
    <style>body { width: 600px }</style>
    <div><input id="text"><input id="short" size="5"><input id="check" type="checkbox"><input id="radio" type="radio"></div>
    <div><textarea id="area" rows="3"></textarea><button id="button" style="width:80px; height:40px">Go</button></div>
    <div><img id="image" src="/wide.svg"><img id="scaled" src="/wide.svg" width="20"><iframe id="frame" height="40"></iframe></div>
    <button id="block" style="display:block; width:50%">Go</button>
    <script>
    onload = () => {
      for (const e of document.querySelectorAll("[id]")) {
        const r = e.getBoundingClientRect()
        console.log(`box: ${e.id} ${[r.x, r.y, r.width, r.height].map(Math.round).join(" ")}`)
      }
    }
    </script>
  https://a.test/wide.svg:
    headers: {Content-Type: image/svg+xml}
    body: <svg xmlns="http://www.w3.org/2000/svg" width="80" height="40"/>
steps:
  - open: https://a.test/
