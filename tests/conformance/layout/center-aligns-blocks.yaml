title: The center element and the align attribute move blocks too, which text-align does not
web:
  https://a.test/: |
    <!doctype html>
    <style>section { width: 400px } i { display: block; width: 50px; height: 10px }</style>
    <section><center><i id="block"></i><div><i id="nested"></i></div><i id="margin" style="margin-left: 100px"></i><i id="auto" style="margin-right: auto"></i><i id="wide" style="width: 500px"></i></center></section>
    <section><center><table id="table" width="200"><tr><td><i id="in-cell"></i></table></center></section>
    <section><div align="right"><i id="right"></i><div align="left"><i id="left"></i></div></div></section>
    <section><div align="center"><i id="div"></i><div style="text-align: center"><i id="text-only"></i></div></div></section>
    <section><table width="300"><tr><td align="center"><i id="cell"></i><tr><th><i id="heading"></i></table></section>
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
