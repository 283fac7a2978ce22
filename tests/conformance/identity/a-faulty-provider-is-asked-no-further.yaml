title: What the well-known file, the config and the accounts must be like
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
  https://unlisted.test/.well-known/web-identity: {headers: &json {Content-Type: application/json}, body: '{"provider_urls": ["https://unlisted.test/other.json"]}'}
  https://unlisted.test/config.json: '{"accounts_endpoint": "/accounts", "id_assertion_endpoint": "/token", "login_url": "/login"}'
  https://two.test/.well-known/web-identity: {headers: *json, body: '{"provider_urls": ["https://two.test/config.json", "https://two.test/other.json"]}'}
  https://two.test/config.json: '{"accounts_endpoint": "/accounts", "id_assertion_endpoint": "/token", "login_url": "/login"}'
  https://moved.test/.well-known/web-identity: {headers: *json, body: '{"provider_urls": ["https://moved.test/config.json"]}'}
  https://moved.test/config.json: {redirect: /other.json}
  https://text.test/.well-known/web-identity: {headers: *json, body: '{"provider_urls": ["https://text.test/config.json"]}'}
  https://text.test/config.json: {headers: {Content-Type: text/plain}, body: '{"accounts_endpoint": "/accounts", "id_assertion_endpoint": "/token", "login_url": "/login"}'}
  https://foreign.test/.well-known/web-identity: {headers: *json, body: '{"provider_urls": ["https://foreign.test/config.json"]}'}
  https://foreign.test/config.json: '{"accounts_endpoint": "https://other.test/accounts", "id_assertion_endpoint": "/token", "login_url": "/login"}'
  https://nologin.test/.well-known/web-identity: {headers: *json, body: '{"provider_urls": ["https://nologin.test/config.json"]}'}
  https://nologin.test/config.json: '{"accounts_endpoint": "/accounts", "id_assertion_endpoint": "/token"}'
  https://metadata.test/.well-known/web-identity: {headers: *json, body: '{"provider_urls": ["https://metadata.test/config.json"]}'}
  https://metadata.test/config.json: '{"client_metadata_endpoint": "/metadata", "accounts_endpoint": "/accounts", "id_assertion_endpoint": "/token", "login_url": "/login"}'
  https://metadata.test/accounts: {headers: *json, body: '{"accounts": [{"id": "1", "name": "Ada", "email": "ada@idp.test", "login_hints": ["ada"]}]}'}
  https://nameless.test/.well-known/web-identity: {headers: *json, body: '{"provider_urls": ["https://nameless.test/config.json"]}'}
  https://nameless.test/config.json: '{"accounts_endpoint": "/accounts", "id_assertion_endpoint": "/token", "login_url": "/login"}'
  https://nameless.test/accounts: {headers: *json, body: '{"accounts": [{"id": "1"}]}'}
  https://differs.test/.well-known/web-identity: {headers: *json, body: '{"provider_urls": ["https://differs.test/config.json"], "accounts_endpoint": "https://differs.test/other", "login_url": "https://differs.test/login"}'}
  https://differs.test/config.json: '{"accounts_endpoint": "/accounts", "id_assertion_endpoint": "/token", "login_url": "/login"}'
steps:
  - open: https://rp.test/
  - eval: "act = () => tell(ask({configURL: 'https://unlisted.test/config.json'}, {}, {mode: 'active'}))"
  - {click: button, dialog: dismiss}
  - eval: "act = () => tell(ask({configURL: 'https://two.test/config.json'}, {}, {mode: 'active'}))"
  - {click: button, dialog: dismiss}
  - eval: "act = () => tell(ask({configURL: 'https://moved.test/config.json'}, {}, {mode: 'active'}))"
  - {click: button, dialog: dismiss}
  - eval: "act = () => tell(ask({configURL: 'https://text.test/config.json'}, {}, {mode: 'active'}))"
  - {click: button, dialog: dismiss}
  - eval: "act = () => tell(ask({configURL: 'https://foreign.test/config.json'}, {}, {mode: 'active'}))"
  - {click: button, dialog: dismiss}
  - eval: "act = () => tell(ask({configURL: 'https://nologin.test/config.json'}, {}, {mode: 'active'}))"
  - {click: button, dialog: dismiss}
  - eval: "act = () => tell(ask({configURL: 'https://metadata.test/config.json'}, {}, {mode: 'active'}))"
  - {click: button, dialog: dismiss}
  - eval: "act = () => tell(ask({configURL: 'https://differs.test/config.json'}, {}, {mode: 'active'}))"
  - {click: button, dialog: dismiss}
  - eval: "silently({configURL: 'https://nameless.test/config.json'})"
  - eval: controller.abort()
