title: Lists, sliders, pickers, gauges and broken images bring their own sizes
web:
  https://a.test/: |
    <!doctype html>
    <style>section { width: 600px } option { width: 40px } select { width: 80px }</style>
    <section><select id="multiple" multiple><option>a<option>b</select></section>
    <section><select id="sized" size="6"><option>a</select></section>
    <section><select id="one" size="1"><option>a</select></section>
    <section><input id="range" type="range"></section>
    <section><input id="color" type="color"></section>
    <section><input id="file" type="file"></section>
    <section><input id="date" type="date"></section>
    <section><progress id="progress"></progress><meter id="meter"></meter></section>
    <section><svg id="svg"></svg></section>
    <section><img id="no-alt" src="data:,broken"></section>
    <section><img id="empty-alt" src="data:,broken" alt=""></section>
    <section><img id="no-source"></section>
    <section><img id="with-size" src="data:,broken" alt="text" width="90" height="40"></section>
    <section><img id="no-alt-with-size" src="data:,broken" width="90" height="40"></section>
    <section style="font: 20px/30px monospace"><img id="alt" src="data:,broken" alt="text"></section>
    <section style="font: 20px/30px monospace"><img id="only-alt" alt="text"></section>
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
