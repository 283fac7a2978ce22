title: Back asks first, and stays put on a no
web:
  https://a.test/: <a id="next" href="https://b.test/">Next</a>
  https://b.test/: |
    <button id="edit">Edit</button>
    <script>onbeforeunload = e => { console.log('b: beforeunload'); e.preventDefault(); }</script>
steps:
  - open: https://a.test/
  - click: "#next"
  - click: "#edit"
  - back:
    dialog: dismiss
  - back
