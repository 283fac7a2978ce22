title: A permissions policy withholds unload handlers and encrypted media
web:
  https://a.test/:
    headers: {Permissions-Policy: "unload=(), encrypted-media=()"}
    body: |
      <script src="/try.js"></script>
      <script>for (const type of ['pagehide', 'unload']) addEventListener(type, () => { localStorage.seen = `${localStorage.seen ?? ''} ${type}`; });</script>
  https://a.test/try.js: |
    navigator.requestMediaKeySystemAccess('org.w3.clearkey', [{ initDataTypes: ['cenc'], audioCapabilities: [{ contentType: 'audio/mp4; codecs="mp4a.40.2"' }] }])
      .then(() => 'granted', (error) => error.name)
      .then((result) => console.log(`${name || 'top'}: ${result}`));
  https://b.test/: <script src="https://a.test/try.js"></script>
  https://a.test/next: |
    <iframe name="plain" src="https://b.test/"></iframe>
    <iframe name="allowed" src="https://b.test/?2" allow="encrypted-media"></iframe>
steps:
  - open: https://a.test/
  - navigate: https://a.test/next
  - eval: console.log(`seen:${localStorage.seen}`)
