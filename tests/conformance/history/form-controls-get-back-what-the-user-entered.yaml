title: Form controls get back what the user entered
about: >-
  Its status keeps the page out of the cache, so Back builds it again. Its history entry remembers what was entered,
  but no password, and nothing that has autocomplete=off. A reload forgets it all.
web:
  https://a.test/:
    status: 404
    body: |
      <form>
        <input id="text" name="text"> <input id="twin" name="text"> <input id="secret" type="password">
        <input id="off" autocomplete="off"> <input id="scripted"> <input id="hidden" type="hidden" value="markup">
        <input id="box" type="checkbox"> <input id="scriptedBox" type="checkbox">
        <input id="one" type="radio" name="r" checked> <input id="two" type="radio" name="r">
        <textarea id="area"></textarea>
        <select id="menu"><option>a<option>b<option>c</select>
        <select id="many" multiple><option>a<option selected>b<option>c</select>
      </form>
      <form autocomplete="off"><input id="inOff"></form>
      <input id="loose">
      <script>
        const show = (when) => console.log("a:", when, [...document.querySelectorAll("input, textarea, select")]
          .map((c) => c.id + "=" + (/checkbox|radio/.test(c.type) ? c.checked : c.multiple ? [...c.selectedOptions].map((o) => o.value) : c.value)).join(" "));
        addEventListener("load", () => show("load"));
        addEventListener("pageshow", () => show("pageshow"));
        let touched = false;
        addEventListener("mousedown", () => (touched = true));
        for (const type of ["input", "change"]) addEventListener(type, (e) => touched || console.log("a:", type, e.target.id));
      </script>
  https://b.test/: <p>Away
steps:
  - open: https://a.test/
  - click: "#twin"
  - type: second
  - click: "#secret"
  - type: hush
  - click: "#off"
  - type: x
  - click: "#inOff"
  - type: x
  - click: "#box"
  - click: "#two"
  - click: "#area"
  - type: notes
  - click: "#loose"
  - type: typed
  - eval: |
      scripted.value = "script"; hidden.value = "script"; scriptedBox.checked = true; menu.value = "c";
      many.options[2].selected = true; loose.value += " and changed";

  - navigate: https://b.test/
  - back
  - navigate: https://b.test/
  - back
  - reload
