title: After a dismissal only the active mode asks again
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
steps:
  - open: https://rp.test/
  - {eval: tell(ask()), dialog: dismiss}
  - eval: "controller = new AbortController(); ask({}, {signal: controller.signal}).catch(() => {})"
  - eval: controller.abort()
  - eval: "act = () => tell(ask({}, {}, {mode: 'active'}))"
  - click: button
