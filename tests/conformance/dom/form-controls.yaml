title: A form sends the values of its enabled, named and checked controls
about: A form that is invalid, or whose submit event is cancelled, stays.
web:
  https://a.test/: |
    <form action="/sent?old=1" onsubmit="log(`submit ${event.submitter?.value}`); return window.go ?? false">
      <input name="q" value="a b&é" required><input name="off" value="1" disabled><input value="nameless">
      <input type="checkbox" name="c"><label><input type="radio" name="r" value="1" checked>One</label>
      <label id="two"><input type="radio" name="r" value="2" onchange="log('changed')">Two</label>
      <select name="s"><option disabled>0<option> first  one <option value="v">2</select>
      <textarea name="t">
    x
    y</textarea>
      <button name="b" value="main">Send</button><input type="submit" name="b" value="other" formmethod="post" formaction="/posted">
    </form>
    <input form="none" name="outside">
    <script>
      const log = text => console.log(`a: ${text}`), form = document.forms[0], data = () => log(new URLSearchParams(new FormData(form)));
    </script>
  https://a.test/sent: <p>Sent
steps:
  - open: https://a.test/
  - eval: |
      data();
      form.c.click(); two.click(); form.s.value = 'v'; form.elements.t.value = 'new'; data();
      log([form.length, form.method, form.action, form.s.selectedIndex, form.q.defaultValue, form[3].value, form.r.length, form.r.value]);
      form.c.onclick = () => false; form.c.click(); log(form.c.checked);
      form.reset(); data();
      form.q.oninvalid = () => log('invalid'); form.q.value = ''; form.requestSubmit();
      form.q.value = 'é +'; form.requestSubmit();
  - click: "[value=other]"
  - eval: go = true
  - click: button
