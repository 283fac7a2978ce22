title: Closed details show only their summary, and a legend sits on its fieldset's border
web:
  https://a.test/: |
    <!doctype html>
    <style>section { width: 400px; line-height: 20px } i { display: block; width: 50px; height: 10px } b { display: inline-block; width: 10px; height: 10px }</style>
    <section><details id="closed">before<summary>s</summary>text<summary>second</summary><i></i></details></section>
    <section><details id="open" open><i id="content"></i><summary id="first">s</summary></details></section>
    <section><details id="no-summary">text</details></section>
    <section><details><summary style="list-style: none"><b id="no-triangle"></b></summary></details></section>
    <section><details><summary><b id="after-triangle"></b></summary></details></section>
    <section><fieldset id="set"><legend id="legend"><i style="height: 20px"></i></legend><i id="field" style="margin-top: 7px"></i></fieldset></section>
    <section><fieldset id="late"><i id="before"></i><legend id="moved"><i></i></legend><legend id="plain"><i></i></legend></fieldset></section>
    <section><fieldset id="thick" style="border-width: 30px"><legend id="within"><i></i></legend><i id="under"></i></fieldset></section>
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
