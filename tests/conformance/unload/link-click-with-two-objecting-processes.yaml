title: A page and its cross-site frame both object to a link
web:
  https://a.test/: |
    <a id="out" href="https://c.test/">Leave</a> <iframe name="editor" src="https://b.test/"></iframe>
    <script>onbeforeunload = e => { console.log('a: beforeunload'); e.preventDefault(); }</script>
  https://b.test/: |
    <button id="edit">Edit</button>
    <script>onbeforeunload = e => { console.log('b: beforeunload'); e.preventDefault(); }</script>
  https://c.test/: <p>C
steps:
  - open: https://a.test/
  - click: "#edit"
    frame: editor
  - click: "#out"
    dialog: dismiss
  - click: "#out"
