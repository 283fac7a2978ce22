title: window.close and history.back ask first
about: A popup that the user keeps is not closed. A handler that has been removed asks no more.
web:
  https://a.test/: <button id="open" onclick="window.popup = window.open('/one')">Open</button>
  https://a.test/one: <a id="next" href="/two">Next</a>
  https://a.test/two: |
    <button id="edit">Edit</button>
    <script>
      onbeforeunload = e => { console.log('two: beforeunload'); e.preventDefault(); };
      onpagehide = () => console.log('two: pagehide');
    </script>
steps:
  - open: https://a.test/
  - click: "#open"
  - click: "#next"
    tab: 2
  - click: "#edit"
    tab: 2
  - eval: history.back()
    tab: 2
    dialog: dismiss
  - eval: "close(); console.log('two: closed ' + closed)"
    tab: 2
    dialog: dismiss
  - eval: "close(); console.log('two: closed ' + closed)"
    tab: 2
