title: The login status decides whether the provider is asked
web:
  https://rp.test/: &page |
    <button onclick="act()">Sign in</button><script>
    describe = promise => promise.then(
      value => value?.token ? JSON.stringify([value.token, value.isAutoSelected, value.configURL, value.id, value.type]) : JSON.stringify(value),
      error => [error.name, error.code, error.error, error.url].join());
    tell = (promise, label = 'result') => describe(promise).then(text => console.log(label + ': ' + text));
    provider = {configURL: 'https://idp.test/config.json', clientId: 'rp'};
    ask = (more, options, identity) => navigator.credentials.get({identity: {providers: [{...provider, ...more}], ...identity}, ...options});
    // A silent call fails after a random delay, so only its success is told, and the next step aborts it.
    silently = more => ask(more, {mediation: 'silent', signal: (controller = new AbortController()).signal}).then(value => tell(Promise.resolve(value)), () => {});
    </script>
  https://idp.test/.well-known/web-identity:
    headers: &json {Content-Type: application/json}
    body: '{"provider_urls": ["https://idp.test/config.json"], "accounts_endpoint": "https://idp.test/accounts", "login_url": "https://idp.test/login"}'
  https://idp.test/config.json: >-
    {"accounts_endpoint": "/accounts", "client_metadata_endpoint": "/metadata", "id_assertion_endpoint": "/token",
    "login_url": "/login", "disconnect_endpoint": "/disconnect"}
  https://idp.test/metadata: {headers: *json, body: '{"privacy_policy_url": "https://rp.test/privacy"}'}
  https://idp.test/accounts:
    - {when: {cookies: {session: "1"}}, headers: *json, body: '{"accounts": [{"id": "1", "name": "Ada", "email": "ada@idp.test", "login_hints": ["ada"]}]}'}
    - status: 401
  https://idp.test/token:
    headers: &cors {Content-Type: application/json, Access-Control-Allow-Origin: "https://rp.test", Access-Control-Allow-Credentials: "true"}
    body: '{"token": "t"}'
  https://idp.test/login:
    headers: {Set-Cookie: session=1; SameSite=None; Secure}
    body: "<script>console.log('window: ' + location.search + opener); navigator.login.setStatus('logged-in'); IdentityProvider.close()</script>"
  https://idp.test/logout:
    headers: {Set-Cookie: session=0; SameSite=None; Secure}
    body: Signed out
steps:
  - open: https://idp.test/logout
  - eval: navigator.login.setStatus('logged-out')
  - navigate: https://rp.test/
  - eval: "silently({})"
  - eval: controller.abort()
  - eval: "act = () => tell(ask({loginHint: 'ada'}, {}, {mode: 'active'}))"
  - click: button
  - navigate: https://idp.test/logout
  - navigate: https://rp.test/
  - eval: "tell(ask({}, {mediation: 'required'}))"
  - {eval: "tell(ask({loginHint: 'bob'}))", dialog: dismiss}
