title: A form submits into a frame, or into a new tab
about: GET puts the fields in the query. Of two submissions in one task only the last is sent.
web:
  https://a.test/: |
    <form id="search" action="https://b.test/find?old=1" target="results">
      <input name="q" value="tea &amp; cake"><button id="find" name="by" value="button">Find</button>
      <button id="tab" formtarget="_blank" formmethod="post" formaction="https://b.test/post">Tab</button>
    </form>
    <iframe name="results"></iframe>
  https://b.test/find: "<script>console.log(`find: ${location.search}, length ${history.length}`)</script>"
  https://b.test/post: "<script>console.log(`post: has opener ${opener !== null}`)</script>"
steps:
  - open: https://a.test/
  - click: "#find"
  - eval: |
      const form = document.querySelector('#search');
      form.elements.q.value = 'first'; form.submit();
      form.elements.q.value = 'second'; form.submit();
  - click: "#tab"
