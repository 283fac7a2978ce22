title: Margins collapse through empty boxes, and insets place absolute ones
web:
  https://a.test/: |
    <!doctype html>
    <style>body { position: relative; width: 400px } div div { height: 20px }</style>
    <div id="outer" style="margin:10px 0"><div id="inner" style="margin:30px 0 -5px"></div></div>
    <div id="hollow" style="margin:12px 0 25px"></div>
    <div id="floor" style="min-height:50px"><div style="margin-bottom:40px"></div></div>
    <div id="root" style="display:flow-root"><div id="held" style="margin:15px auto; width:50%"></div></div>
    <div id="stage" style="position:relative; height:200px; padding:10px; border:5px solid">
      <div id="stretched" style="position:absolute; inset:10px 20px; height:auto"></div>
      <div id="centred" style="position:absolute; inset:0; margin:auto; width:100px"></div>
      <div id="corner" style="position:absolute; right:10%; bottom:10%; width:calc(25% - 10px)"></div>
      <div id="shifted" style="position:relative; top:10%; right:5px; height:25%"></div>
      <div id="static" style="position:absolute; width:10px"></div>
      <div id="turned" style="width:60px; transform:rotate(90deg) scale(2); transform-origin:left top">
        <div id="pinned" style="position:fixed; top:5px; left:5px; width:10px"></div>
      </div>
    </div>
    <div id="scroller" style="overflow:auto; height:60px"><div id="long" style="height:200px"></div></div>
    <div id="row" style="display:flex; flex-direction:row-reverse; justify-content:space-around; align-items:flex-end; height:50px">
      <div id="first" style="width:50px; order:2"></div><div id="second" style="width:70px; align-self:center"></div>
    </div>
    <div id="bar" style="display:flex"><div style="flex:0 1 300px"></div><div id="pushed" style="flex:0 3 200px; margin:auto"></div></div>
    <script>
    for (const e of document.querySelectorAll("[id]")) {
      const r = e.getBoundingClientRect()
      console.log(`box: ${e.id} ${[r.x, r.y, r.width, r.height].map(n => Math.round(n + 0.1)).join(" ")}`)
    }
    </script>
steps:
  - open: https://a.test/
