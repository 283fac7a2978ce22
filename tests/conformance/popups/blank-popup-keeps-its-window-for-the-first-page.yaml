title: A blank popup keeps its Window for its first same-origin page
about: So the opener can set a property or add a load listener right after window.open. The next page gets a new Window.
web:
  https://a.test/: |
    <button id="open">Open</button>
    <script>
      let popup;
      document.querySelector('#open').onclick = () => {
        popup = window.open('/one');
        popup.note = 'kept';
        popup.addEventListener('load', () => console.log('opener: loaded ' + popup.location.pathname));
        console.log(`opener: ${popup.location.href} ${popup.document.readyState} ${popup.origin} ${popup.history.length}`);
      };
    </script>
  https://a.test/one: "<script>console.log('one: ' + window.note)</script>"
  https://a.test/two: "<script>console.log('two: ' + window.note)</script>"
steps:
  - open: https://a.test/
  - click: "#open"
  - eval: popup.location.href = '/two'
