title: A custom request header needs a preflight, and a custom response header must be exposed
about: A JSON content type counts as custom. A preflight carries no cookies, and one that is redirected or fails ends the request.
web:
  https://a.test/: |
    <script type="module">
      async function ask(path, options) {
        try {
          const r = await fetch(`https://api.test${path}`, options);
          console.log(`a: ${path} ${r.headers.get('X-Shown')} ${r.headers.get('X-Hidden')}`);
        } catch (e) {
          console.log(`a: ${path} ${e.name}`);
        }
      }
      await ask('/data', {credentials: 'include'});
      await ask('/data?token', {headers: {'X-Token': '1'}, credentials: 'include'});
      await ask('/data?json', {method: 'POST', headers: {'Content-Type': 'application/json'}, body: '{}'});
      await ask('/star', {method: 'DELETE', headers: {'X-Any': '1', Authorization: 'x'}});
      await ask('/moved', {method: 'PUT'});
      await ask('/denied', {method: 'PUT'});
    </script>
  https://api.test/data:
    headers: {Access-Control-Allow-Origin: "https://a.test", Access-Control-Allow-Credentials: "true", Access-Control-Allow-Headers: x-token,
      Access-Control-Expose-Headers: X-Shown, X-Shown: 1, X-Hidden: 1, Set-Cookie: id=1; SameSite=None; Secure}
  https://api.test/star:
    headers: {Access-Control-Allow-Origin: "*", Access-Control-Allow-Headers: "*", Access-Control-Allow-Methods: "*", Access-Control-Expose-Headers: "*", X-Hidden: 2}
  https://api.test/moved: {redirect: /star, headers: {Access-Control-Allow-Origin: "*", Access-Control-Allow-Methods: PUT}}
  https://api.test/denied: {status: 401, headers: {Access-Control-Allow-Origin: "*", Access-Control-Allow-Methods: PUT}}
steps:
  - open: https://a.test/
