title: A cross-site frame is asked when its parent sends it elsewhere
web:
  https://a.test/: |
    <iframe name="editor" src="https://b.test/" onload="console.log('element: load')"></iframe>
    <script>onbeforeunload = () => console.log('a: beforeunload')</script>
  https://b.test/: |
    <button id="edit">Edit</button>
    <script>
      onbeforeunload = e => { console.log('b: beforeunload'); e.preventDefault(); };
      onpagehide = () => console.log('b: pagehide');
    </script>
  https://c.test/: <p>C
steps:
  - open: https://a.test/
  - click: "#edit"
    frame: editor
  - eval: frames[0].location = 'https://c.test/'
    dialog: dismiss
  - eval: document.querySelector('iframe').src = 'https://c.test/'
