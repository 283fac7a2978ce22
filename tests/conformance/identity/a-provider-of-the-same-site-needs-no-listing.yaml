title: A provider of the same site, and a framed site
web:
  https://rp.test/: &page |
    <button onclick="act()">Sign in</button><script>
    describe = promise => promise.then(
      value => value?.token ? JSON.stringify([value.token, value.isAutoSelected, value.configURL, value.id, value.type]) : JSON.stringify(value),
      error => [error.name, error.code, error.error, error.url].join());
    tell = (promise, label = 'result') => describe(promise).then(text => console.log(label + ': ' + text));
    provider = {configURL: 'https://idp.test/config.json', clientId: 'rp'};
    ask = (more, options, identity) => navigator.credentials.get({identity: {providers: [{...provider, ...more}], ...identity}, ...options});
    </script>
  https://idp.test/:
    headers: {Set-Cookie: [none=1; SameSite=None; Secure, lax=1; Secure, strict=1; SameSite=Strict; Secure]}
    body: Signed in
  https://www.idp.test/: *page
  https://top.test/: <iframe name="site" allow="identity-credentials-get" src="https://www.idp.test/"></iframe>
  https://idp.test/config.json: '{"accounts_endpoint": "/accounts", "id_assertion_endpoint": "/token", "login_url": "/login"}'
  https://idp.test/accounts:
    headers: {Content-Type: application/json}
    body: '{"accounts": [{"id": "1", "name": "Ada", "email": "ada@idp.test", "approved_clients": ["rp"]}]}'
  https://idp.test/token:
    headers: {Content-Type: application/json, Access-Control-Allow-Origin: "https://www.idp.test", Access-Control-Allow-Credentials: "true"}
    body: '{"token": "t"}'
steps:
  - open: https://idp.test/
  - navigate: https://www.idp.test/
  - eval: tell(ask())
  - navigate: https://top.test/
  - {eval: tell(ask()), frame: site}
