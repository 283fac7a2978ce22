title: Bad options, the policy, and a second call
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
    headers: &cors {Content-Type: application/json, Access-Control-Allow-Origin: "https://rp.test", Access-Control-Allow-Credentials: "true"}
    body: '{"token": "t"}'
  https://top.test/: <iframe name="plain" src="https://rp.test/"></iframe>
steps:
  - open: https://rp.test/
  - eval: "tell(ask({}, {}, {mode: 'active'}))"
  - eval: "tell(ask({}, {}, {providers: []}))"
  - eval: "tell(ask({}, {}, {providers: Array(11).fill(provider)}))"
  - eval: "tell(ask({}, {}, {providers: [provider, provider], mode: 'active'}))"
  - eval: "tell(ask({configURL: 'http://['}))"
  - eval: "tell(ask({clientId: ''}))"
  - eval: "tell(ask({}, {signal: AbortSignal.abort()}))"
  - eval: "tell(ask({}, {mediation: 'conditional'}))"
  - eval: tell(navigator.credentials.get())
  - eval: tell(IdentityProvider.resolve('t'))
  - eval: "tell(ask(), 'first'); tell(ask(), 'second')"
  - navigate: https://top.test/
  - {eval: tell(ask()), frame: plain}
