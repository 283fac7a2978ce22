title: A table serves percentages first, then fixed widths, and gives the rest to the other columns
web:
  https://a.test/: |
    <!doctype html>
    <style>section { width: 600px } i { display: block; width: 20px; height: 10px } b { display: inline-block; width: 50px; height: 10px } td { line-height: 0; font-size: 0 }</style>
    <section><table width="600"><tr><td id="fixed" width="100"><i></i><td><i></i></table></section>
    <section><table width="100%"><tr><td id="percent" width="25%"><i></i><td id="rest"><i></i><td><b></b></table></section>
    <section><table width="600"><tr><td id="all-fixed" width="100"><i></i><td width="200"><i></i></table></section>
    <section><table width="600"><tr><td id="all-percent" width="10%"><i></i><td width="30%"><i></i></table></section>
    <section><table width="600"><tr><td width="10%"><i></i><td id="fixed-takes-rest" width="30"><i></i></table></section>
    <section><table width="600"><tr><td id="first" width="80%"><i></i><td id="over-100" width="80%"><i></i><td><i></i></table></section>
    <section><table width="200"><tr><td id="squeezed" width="300"><i></i><td><b></b><b></b></table></section>
    <section><table width="300"><tr><td id="kept" width="100"><b></b><b></b><b></b><td><b></b><b></b><b></b><b></b><b></b></table></section>
    <section><table id="grown"><tr><td id="tenth" width="10%"><i></i><td><i></i></table></section>
    <section><table id="grown-by-rest"><tr><td width="75%"><i></i><td><b></b></table></section>
    <section><table id="whole"><tr><td width="100%"><i></i><td id="least"><b></b><b></b></table></section>
    <section><table id="too-narrow"><tr><td width="5"><b></b><b></b><td><i></i></table></section>
    <section><table id="two-rows"><tr><td width="60"><i></i><tr><td><b></b><b></b><b></b></table></section>
    <section><table width="400"><tr><td id="empty"><td width="100"><i></i></table></section>
    <section><table width="400"><tr><td id="zero" width="0"><i></i><td><i></i></table></section>
    <section><div id="shrunk" style="width: fit-content"><table><tr><td width="10%"><i></i><td><i></i></table></div></section>
    <section><table><tr><td id="outer"><table><tr><td width="10%"><i></i><td><i></i></table></table></section>
    <section><table id="captioned" border="3"><caption id="caption"><i></i></caption><tr><td id="below"><b></b></table></section>
    <script>
    onload = () => {
      for (const e of document.querySelectorAll("[id]")) {
        const r = e.getBoundingClientRect(), s = e.closest("section").getBoundingClientRect()
        console.log(`box: ${e.id} ${[r.x - s.x, r.y - s.y, r.width, r.height].map(Math.round).join(" ")}`)
      }
    }
    </script>
steps:
  - open: https://a.test/
