title: A page that enters the back/forward cache may still make a synchronous request
web:
  https://a.test/: |
    <script>
      for (const type of ['beforeunload', 'pagehide', 'visibilitychange']) addEventListener(type, () => {
        const request = new XMLHttpRequest();
        request.open('POST', `/${type}`, false);
        let result;
        try { request.send(); result = request.status; } catch (error) { result = error.name; }
        localStorage.seen = `${localStorage.seen ?? ''} ${type}=${result}`;
      });
    </script>
  https://a.test/next: Next
steps:
  - open: https://a.test/
  - navigate: https://a.test/next
  - eval: console.log(`seen:${localStorage.seen}`)
