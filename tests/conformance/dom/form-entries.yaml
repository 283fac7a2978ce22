title: What a form sends, and the formdata event
web:
  https://a.test/: |
    <!doctype html><meta charset=utf-8><body>
    <form id=f action=/sent>
      <input type=file name=upload><input type=file>
      <input type=hidden name=_CHARSET_ value=x><input name=_charset_ value=y>
      <input name=a value=left dirname=a.dir><input name=b dir=RTL dirname=b.dir><input name=c dir=auto value="1 שלום" dirname=c.dir>
      <p dir=rtl><textarea name=d dirname=d.dir>one&#13;two&#10;three</textarea><input type=number name=e dirname=e.dir><input type=tel name=t dirname=t.dir></p>
      <input type=hidden name=h dirname=h.dir><input name=i dirname="">
      <input type=checkbox name=off><input type=checkbox name=on checked>
      <fieldset disabled><legend><input name=inLegend></legend><legend><input name=inSecond></legend><input name=inSet></fieldset>
      <datalist><input name=inList></datalist>
      <select name=s multiple><optgroup disabled><option selected>1</optgroup><option selected>2</select>
      <select name=one><optgroup disabled><option>1</optgroup><option>2</select>
      <select name=list size=3><option>1</select>
      <input type=hidden name='q"&#10;é' value='&#10;'>
      <input type=submit name=go id=go dirname=go.dir><button name=press value=v id=press></button><input type=image name=map id=map value=m>
    </form>
    <form id=other action=/sent><input name=kept value=1><input type=file name=upload><input type=image name=map style="width:40px;height:20px;display:block" id=picture alt=x></form>
    <script>
      const log = (...parts) => console.log(`a: ${parts.join(' ')}`);
      const show = data => log(JSON.stringify([...data].map(([name, value]) =>
        `${name}=${value instanceof File ? `File(${value.name},${value.type},${value.size})` : value}`)));
      const attempt = work => { try { work(); log('no error'); } catch (error) { log(error.name); } };
      show(new FormData(f));
      for (const id of ['go', 'press', 'map']) show([...new FormData(f, document.getElementById(id))].slice(-3));
      log(f.elements.length, f.elements.map, [...f.elements].filter(each => each.localName == 'fieldset').length);
      attempt(() => new FormData(f, f.elements.a));
      attempt(() => new FormData(other, go));
      attempt(() => new FormData(f, null));
      attempt(() => new FormDataEvent('formdata'));
      attempt(() => new FormDataEvent('formdata', {}));
      attempt(() => new FormData().append('a', 'text', 'name.txt'));
      const own = new FormData();
      log(new FormDataEvent('x', {formData: own}).formData === own);
      own.append('lone\ud800', 'x\udc00');
      const file = new File(['x'], 'a"\n.txt', {lastModified: 5});
      own.append('file', file);
      own.append('renamed', file, 'b.txt');
      show(own);
      log(own.get('file') === file, own.get('renamed').lastModified);

      let seen;
      document.onformdata = event => {
        log(event.constructor.name, event.target.id, event.bubbles, event.cancelable, event.isTrusted);
        seen = event.formData;
        seen.append('added', 'by\nlistener');
        attempt(() => new FormData(event.target));
        event.target.submit();
      };
      other.onsubmit = () => log('submit');
      const made = new FormData(other);
      seen.append('late', '');
      show(made);
      log(made === seen);

      const multipart = async data => log(JSON.stringify((await new Response(data).text()).replace(/--+\w+/g, '--')));
      multipart(made).then(() => multipart(own));
    </script>
  https://a.test/sent: <p>Sent
steps:
  - open: https://a.test/
  - click: "#picture"
  - navigate: https://a.test/
  - eval: document.onformdata = null; f.requestSubmit(go)
