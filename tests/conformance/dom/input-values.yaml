title: Each type of input cleans its value
web:
  https://a.test/: |
    <!doctype html><body><script>
      const log = (...parts) => console.log(`a: ${parts.join(' ')}`);
      const make = attributes => {
        const holder = document.createElement('div');
        holder.innerHTML = `<input ${attributes}>`;
        return holder.firstChild;
      };
      const show = (label, ...values) => log(label, JSON.stringify(values));
      const given = (attributes, ...values) => show(attributes, make(attributes).value, ...values.map(value => {
        const input = make(attributes);
        try { input.value = value; } catch (error) { return error.name; }
        return input.value;
      }));
      for (const type of ['text', 'search', 'tel', 'password', 'url', 'email', 'hidden', 'checkbox', 'submit', 'file']) {
        given(`type=${type}`, ' a\r\nb \t', '');
      }
      given('type=file value=x');
      given('type=email multiple', ' a@b , c@d,, e\n ', ',');
      given('type=number', '1e3', ' 1', '1.', '.5', '+1', '-0', '1e999', '1\n');
      given('type=color', '#AbCdEf', '#abc', 'red', '', ' #123456 ', '#12345678', 'rgb(1, 2, 3)', 'nonsense', 'transparent', 'currentcolor', 'hsl(120 100% 25%)');
      given('type=date', '2024-02-29', '2023-02-29', '2024-2-9', '0000-01-01', '0001-01-01', '02024-01-01', '275760-09-13', '275760-09-14', '99999999999-01-01', ' 2024-01-01', '2024-01-01T00:00');
      given('type=month', '2024-12', '2024-13', '2024-00', '275760-09', '275760-10', '2024-12-01');
      given('type=week', '2020-W53', '2021-W53', '2021-W00', '2021-w01', '0001-W01', '275760-W37', '275760-W38');
      given('type=time', '23:59', '24:00', '1:00', '10:00:00', '10:00:60', '10:00:00.5', '10:00:00.500', '10:00:00.1234', '10:00:00.');
      given('type=datetime-local', '2024-01-02T03:04', '2024-01-02 03:04', '2024-01-02T03:04:00', '2024-01-02T03:04:05.500', '2024-01-02T03:04:00.000', '2024-01-02T03:04:00.01', '02024-01-02T03:04', '2024-01-02t03:04', '2024-01-02T03:04Z', '275760-09-13T00:00', '275760-09-13T00:01');
      given('type=range', '150', '-5', 'x', '', '2.5', '2.4', '1e1', '007', '-0');
      given('type=range min=10 max=5', '7');
      given('type=range min=0 max=5', '4.5');
      given('type=range min=1 max=10 step=4', '10', '3', '2.9');
      given('type=range min=0 max=1 step=0.1', '0.35', '0.30', '1');
      given('type=range min=-10 max=-1 step=2', '-5', '0');
      given('type=range step=ANY', '33.330', '1e-7', '0.000001');
      given('type=range step=0 min=x', '1.5');
      given('type=range step=10 value=3', '50', '0', '100', '-2', '8');
      given('type=range step=10 value=-7', '0', '8');
      given('type=range step=500 value=200', '20');
      given('type=range max=1e30 step=any', '1e25', '1000');
      given('value=500 type=range max=1000');
      given('type=range value=500 max=1000');
      given('type=range min=200');

      const changed = (attributes, value, ...edits) => {
        const input = make(attributes);
        if (value !== null) input.value = value;
        show(`${attributes} then ${edits}`, ...edits.map(edit => {
          const [name, to] = edit.split('=');
          if (to === undefined) input.removeAttribute(name); else input.setAttribute(name, to);
          return `${input.value}|${input.getAttribute('value')}`;
        }));
      };
      changed('type=text', 'abc', 'type=number', 'type=text');
      changed('type=text value=abc', null, 'type=number', 'type=text', 'value=d');
      changed('type=text', 'abc', 'type=hidden', 'value=d', 'type=text', 'value=e');
      changed('type=text value=a', '', 'type=checkbox', 'type=text');
      changed('type=text', 'abc', 'type=file', 'type=text');
      changed('type=text', 'abc', 'type=range', 'type=color', 'type=text');
      changed('type=checkbox', null, 'type=text');
      changed('type=range', null, 'type=text');
      changed('type=range', null, 'type=hidden');
      changed('type=color', null, 'type=text');
      changed('type=range', '80', 'max=50', 'max=100', 'min=60', 'min', 'step=25', 'step');
      changed('type=range', null, 'max=10', 'max=100', 'value=7');
      changed('type=range', null, 'min=0', 'max=1000', 'value=700');
      changed('type=range value=80', null, 'max=50', 'max=100');
      changed('type=email', 'a , b', 'multiple=', 'multiple');

      const slider = document.createElement('input');
      slider.type = 'range';
      slider.min = 0;
      slider.max = 10;
      show('made by script', slider.value, slider.cloneNode().value, make('type=range value=500 max=1000').cloneNode().value);
      const area = document.createElement('textarea');
      area.value = 'a\r\nb\rc';
      show('textarea', area.value);

      const valid = (attributes, ...values) => show(`valid ${attributes}`, ...values.map(value => {
        const input = make(attributes);
        input.value = value;
        return input.checkValidity();
      }));
      valid('type=number', '1', '1.5');
      valid('type=number min=1 max=2 step=0.1', '1.3', '1.35', '0.9', '2.1');
      valid('type=number step=any', '1.5');
      valid('type=range min=0 max=9 step=2 pattern=x', '3');
      valid('type=date min=2024-01-10 max=2024-02-01 step=7', '2024-01-17', '2024-01-18', '2024-01-03', '2024-02-07');
      valid('type=month min=2024-01 step=3', '2024-04', '2024-05');
      valid('type=week step=2', '1970-W01', '1970-W02', '1970-W03');
      valid('type=time', '10:00', '10:00:30');
      valid('type=time min=22:00 max=06:00', '23:00', '05:00', '12:00');
      valid('type=datetime-local max=2024-01-01T10:00 step=1', '2024-01-01T09:59:59', '2024-01-01T10:00:01');
    </script>
steps:
  - open: https://a.test/
