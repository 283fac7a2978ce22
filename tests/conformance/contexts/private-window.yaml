title: Private tabs share cookies, cache, storage and processes with each other only, until the last one closes
web:
  https://a.test/:
    headers: {Cache-Control: no-cache}
    body: |
      <script src="/cached.js"></script>
      <iframe src="https://b.test/"></iframe>
      <a id="pop" href="/" target="_blank">Pop</a>
      <script>
      const channel = new BroadcastChannel("all");
      channel.onmessage = ({data}) => console.log("heard: " + data);
      async function keep(who) {
        document.cookie = "who=" + who;
        localStorage.who = who;
        indexedDB.open(who).onsuccess = ({target}) => target.result.close();
        await caches.open(who);
        channel.postMessage(who);
      }
      (async () => {
        const databases = (await indexedDB.databases()).map(each => each.name);
        console.log(`found: ${document.cookie}|${localStorage.who}|${databases}|${await caches.keys()}`);
      })();
      </script>
  https://a.test/cached.js:
    headers: {Cache-Control: max-age=3600}
    body: "//"
  https://b.test/: <p>b
steps:
  - open: https://a.test/
  - eval: keep("ordinary")
  - open: https://a.test/
    private: true
  - eval: keep("private")
  - open: https://a.test/
    private: true
  - eval: keep("private")
  - close:
    tab: 2
  - close:
    tab: 3
  - open: https://a.test/
    private: true
  - open: https://a.test/
