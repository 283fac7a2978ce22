title: A frame's navigation asks only that frame and those below it
about: The parent is not asked, whoever starts the navigation. A fragment asks nobody.
web:
  https://a.test/: |
    <iframe name="child" src="https://b.test/" width="500" height="300"></iframe>
    <script>onbeforeunload = () => console.log('top: beforeunload')</script>
  https://b.test/: |
    <iframe name="inner" src="https://a.test/inner"></iframe>
    <script>onbeforeunload = () => console.log('child: beforeunload'); onpagehide = () => console.log('child: pagehide')</script>
  https://a.test/inner: |
    <button id="edit">Edit</button>
    <script>
      onbeforeunload = e => { console.log('inner: beforeunload'); e.preventDefault(); };
      onpagehide = () => console.log('inner: pagehide');
    </script>
  https://c.test/: <p>C
steps:
  - open: https://a.test/
  - click: "#edit"
    frame: inner
  - eval: location.hash = 'x'
    frame: child
  - eval: frames[0].location = 'https://c.test/'
    dialog: dismiss
  - eval: location = 'https://c.test/'
    frame: child
    dialog: dismiss
  - eval: document.querySelector('iframe').src = 'https://c.test/'
