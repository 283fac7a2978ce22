title: A beforeunload listener that was removed asks nothing
web:
  https://a.test/: |
    <button id="edit" onclick="addEventListener('beforeunload', guard)">Edit</button>
    <button id="save" onclick="removeEventListener('beforeunload', guard)">Save</button>
    <script>const guard = e => e.preventDefault()</script>
steps:
  - open: https://a.test/
  - click: "#edit"
  - reload:
    dialog: dismiss
  - eval: location.hash = 'x'
  - click: "#save"
  - reload
