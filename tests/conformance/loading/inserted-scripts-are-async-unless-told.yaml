title: A script that a script inserts is async, unless async is set to false
about: An inline one runs during the insertion. One from innerHTML, a template or a clone of a used one never runs.
web:
  https://a.test/: |
    <body>
    <template><script>log('template')</script></template>
    <script>
      const log = text => console.log(`a: ${text}`);
      const add = properties => document.body.appendChild(Object.assign(document.createElement('script'), properties));
      add({src: '/400.js', async: false});
      add({src: '/100.js', async: false});
      add({src: '/250.js', onload: () => log('250 loaded')});
      const inline = add({text: "log('inline')"});
      log('after inline');
      document.body.append(inline.cloneNode(true), inline);
      document.body.insertAdjacentHTML('beforeend', "<script>log('markup')<\/script>");
      document.body.append(document.querySelector('template').content.cloneNode(true));
      add({}).textContent = "log('filled later')";
      addEventListener('load', () => log('load'));
    </script>
  https://a.test/400.js: {delay: 500, body: log(400)}
  https://a.test/100.js: {delay: 50, body: log(100)}
  https://a.test/250.js: {delay: 250, body: log(250)}
steps:
  - open: https://a.test/
