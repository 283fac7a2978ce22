title: A permissions policy takes synchronous requests from a document and from its frames
web:
  https://a.test/try.js:
    headers: {Cache-Control: max-age=600}
    body: |
      const request = new XMLHttpRequest();
      request.open('GET', `https://a.test/data?${name}`, false);
      try { request.send(); console.log(`${name || 'top'}: sent`); } catch (error) { console.log(`${name || 'top'}: ${error.name}`); }
  https://a.test/data:
    headers: {Access-Control-Allow-Origin: '*'}
    body: data
  https://a.test/f: <script src="https://a.test/try.js"></script>
  https://b.test/f: <script src="https://a.test/try.js"></script>
  https://b.test/hop: {redirect: "https://a.test/f"}
  https://b.test/outer: <iframe name="nested" src="https://a.test/f" allow="sync-xhr *"></iframe>
  https://b.test/wants:
    headers: {Permissions-Policy: "sync-xhr=*"}
    body: <script src="https://a.test/try.js"></script>
  https://a.test/none:
    headers: {Permissions-Policy: "camera=(), sync-xhr=()"}
    body: |
      <script src="/try.js"></script>
      <iframe name="allowed" src="/f" allow="sync-xhr *"></iframe>
      <iframe name="srcdoc" srcdoc="<script src=/try.js></script>"></iframe>
      <iframe name="blank"></iframe>
      <script>blank.document.body.append(Object.assign(document.createElement('script'), { src: 'https://a.test/try.js' }))</script>
  https://a.test/self:
    headers: {Permissions-Policy: "sync-xhr=self"}
    body: |
      <script src="/try.js"></script>
      <iframe name="same" src="/f"></iframe>
      <iframe name="cross" src="https://b.test/f"></iframe>
      <iframe name="cross-allowed" src="https://b.test/f" allow="sync-xhr"></iframe>
  https://a.test/listed:
    headers: {Permissions-Policy: 'sync-xhr=(self "https://b.test")'}
    body: <iframe name="listed" src="https://b.test/f"></iframe>
  https://a.test/only-other:
    headers: {Permissions-Policy: 'sync-xhr=("https://b.test")'}
    body: <script src="/try.js"></script><iframe name="other" src="https://b.test/f"></iframe>
  https://a.test/malformed:
    headers: {Permissions-Policy: "sync-xhr 'none'"}
    body: <script src="/try.js"></script>
  https://a.test/old:
    headers: {Feature-Policy: "sync-xhr 'none'"}
    body: <script src="/try.js"></script>
  https://a.test/frames: |
    <iframe name="plain" src="https://b.test/f"></iframe>
    <iframe name="src" src="https://b.test/f" allow="sync-xhr"></iframe>
    <iframe name="redirected" src="https://b.test/hop" allow="sync-xhr"></iframe>
    <iframe name="self" src="https://b.test/f" allow="sync-xhr 'self'"></iframe>
    <iframe name="origin" src="https://b.test/f" allow="camera; sync-xhr https://b.test"></iframe>
    <iframe name="wants" src="https://b.test/wants" allow="sync-xhr 'none'"></iframe>
    <iframe name="sandboxed" src="https://b.test/f" sandbox="allow-scripts" allow="sync-xhr"></iframe>
    <iframe name="srcdoc" srcdoc="<script src=/try.js></script>" allow="sync-xhr"></iframe>
    <iframe src="https://b.test/outer" allow="sync-xhr 'none'"></iframe>
steps:
  - open: https://a.test/f
  - navigate: https://a.test/none
  - navigate: https://a.test/self
  - navigate: https://a.test/listed
  - navigate: https://a.test/only-other
  - navigate: https://a.test/malformed
  - navigate: https://a.test/old
  - navigate: https://a.test/frames
