title: Automatic sign-in, its pause, and preventSilentAccess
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
  https://idp.test/accounts: {headers: *json, body: '{"accounts": [{"id": "1", "name": "Ada", "email": "ada@idp.test", "login_hints": ["ada"]}]}'}
  https://idp.test/token:
    headers: &cors {Content-Type: application/json, Access-Control-Allow-Origin: "https://rp.test", Access-Control-Allow-Credentials: "true"}
    body: '{"token": "t"}'
  https://idp.test/frame: *page
steps:
  - open: https://rp.test/
  - eval: "silently({})"
  - eval: controller.abort()
  - eval: tell(ask())
  - eval: "silently({})"
  - eval: controller.abort()
  - eval: "silently({})"
  - eval: controller.abort()
  - eval: tell(ask())
  - eval: "tell(ask({}, {mediation: 'required'}))"
  - eval: tell(navigator.credentials.preventSilentAccess())
  - eval: tell(ask())
  - eval: tell(ask())
  - eval: "document.body.append(Object.assign(document.createElement('iframe'), {name: 'idp', allow: 'identity-credentials-get', src: 'https://idp.test/frame'}))"
  - {eval: tell(IdentityProvider.getUserInfo(provider)), frame: idp}
  - eval: tell(IdentityProvider.getUserInfo(provider))
