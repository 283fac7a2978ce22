title: Errors, a window for more, and a token that is no string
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
  https://idp.test/.well-known/web-identity:
    headers: &json {Content-Type: application/json}
    body: '{"provider_urls": ["https://idp.test/config.json"], "accounts_endpoint": "https://idp.test/accounts", "login_url": "https://idp.test/login"}'
  https://idp.test/config.json: >-
    {"accounts_endpoint": "/accounts", "client_metadata_endpoint": "/metadata", "id_assertion_endpoint": "/token",
    "login_url": "/login", "disconnect_endpoint": "/disconnect"}
  https://idp.test/metadata: {headers: *json, body: '{"privacy_policy_url": "https://rp.test/privacy"}'}
  https://idp.test/accounts: {headers: *json, body: '{"accounts": [{"id": "1", "name": "Ada", "email": "ada@idp.test", "login_hints": ["ada"]}]}'}
  https://idp.test/token:
    - headers: &cors {Content-Type: application/json, Access-Control-Allow-Origin: "https://rp.test", Access-Control-Allow-Credentials: "true"}
      body: '{"error": {"code": "access_denied", "url": "/why"}}'
    - {headers: *cors, body: '{"error": {"error": "odd", "url": "https://other.test/"}}'}
    - {headers: *cors, body: '{}', status: 500}
    - {headers: *json, body: '{"token": "without CORS"}'}
    - {headers: *cors, redirect: /elsewhere, status: 307}
    - {headers: *cors, body: '{"continue_on": "https://other.test/"}'}
    - {headers: *cors, body: '{"continue_on": "/more"}'}
    - {headers: *cors, body: '{"token": {"a": [1, null]}}'}
  https://idp.test/more: <script>IdentityProvider.resolve('from the window')</script>
steps:
  - open: https://rp.test/
  - eval: "tell(ask({}, {mediation: 'required'}))"
  - eval: "tell(ask({}, {mediation: 'required'}))"
  - eval: "tell(ask({}, {mediation: 'required'}))"
  - eval: "tell(ask({}, {mediation: 'required'}))"
  - eval: "tell(ask({}, {mediation: 'required'}))"
  - eval: "tell(ask({}, {mediation: 'required'}))"
  - eval: "tell(ask({}, {mediation: 'required'}))"
  - eval: "tell(ask({}, {mediation: 'required'}))"
