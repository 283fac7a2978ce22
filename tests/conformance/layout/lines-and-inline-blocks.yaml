title: Text wraps, and inline boxes sit on the line's baseline
about: The font is monospace, whose widths no kerning changes.
web:
  https://a.test/: |
    <!doctype html>
    <style>body { width: 300px; font: 16px monospace } i { display: inline-block; width: 40px; height: 30px }</style>
    <p id="wrapped">one two three four <b id="split">five six seven eight</b> nine ten eleven
    <p id="centred" style="text-align:center">a <span id="padded" style="padding:2px 6px; margin:0 4px; border:1px solid">b</span> c
    <p id="tall" style="line-height:2">x <i id="baseline"></i> <i id="middle" style="vertical-align:middle"></i> <i id="top" style="vertical-align:top; height:70px"></i>
    <p id="broken">a<br>b<br><br><span id="big" style="font-size:30px">c</span><sup id="raised">2</sup>
    <pre id="pre">a  b
      c</pre>
    <div id="nowrap" style="white-space:nowrap">one two three four five six seven eight <span id="last">nine</span></div>
    <div id="mixed">before <div id="block" style="margin:10px">inside</div> after</div>
    <div id="fitted" style="position:absolute; right:50%; top:0; max-width:100px">shrinks to fit</div>
    <div id="empty"> <span></span> </div>
    <ul id="list"><li id="item">one<li>two<ol><li id="nested">three</ol></ul>
    <table id="table"><tr><th id="head">name<th>n<tr id="row"><td id="cell">alpha beta<td>12</table>
    <script>
    for (const e of document.querySelectorAll("[id]")) {
      const r = e.getBoundingClientRect()
      console.log(`box: ${e.id} ${[r.x, r.y, r.width, r.height].map(n => Math.round(n + 0.1)).join(" ")}`)
    }
    </script>
steps:
  - open: https://a.test/
