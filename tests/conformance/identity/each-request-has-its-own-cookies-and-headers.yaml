title: The provider answers only requests with exactly the expected headers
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
    headers:
      Set-Cookie:
        - none=1; SameSite=None; Secure
        - lax=1; SameSite=Lax; Secure
        - strict=1; SameSite=Strict; Secure
        - plain=1; Secure
        - own-partition=1; SameSite=None; Secure; Partitioned
    body: Signed in
  https://idp.test/frame:
    headers: {Set-Cookie: other-partition=1; SameSite=None; Secure; Partitioned}
    body: Framed
  https://idp.test/.well-known/web-identity:
    when: &anonymous
      headers: {Accept: application/json, Sec-Fetch-Dest: webidentity, Referer: null, Sec-Fetch-Mode: no-cors, Sec-Fetch-Site: cross-site, Origin: null, Cookie: null}
    headers: &json {Content-Type: application/json}
    body: '{"provider_urls": ["https://idp.test/config.json"], "accounts_endpoint": "https://idp.test/accounts", "login_url": "https://idp.test/login"}'
  https://idp.test/config.json:
    when: *anonymous
    headers: {Set-Cookie: from-config=1; SameSite=None; Secure, Cache-Control: max-age=600}
    body: >-
      {"accounts_endpoint": "/accounts", "client_metadata_endpoint": "/metadata", "id_assertion_endpoint": "/token",
      "login_url": "/login", "disconnect_endpoint": "/disconnect"}
  https://idp.test/accounts:
    when:
      headers: {Accept: application/json, Sec-Fetch-Dest: webidentity, Referer: null, Sec-Fetch-Mode: no-cors, Sec-Fetch-Site: cross-site, Origin: null}
    headers: {Content-Type: application/json, Set-Cookie: [from-accounts=1; SameSite=None; Secure, lax-from-accounts=1; Secure]}
    body: '{"accounts": [{"id": "1", "name": "Ada", "email": "ada@idp.test", "picture": "https://idp.test/ada.png"}]}'
  https://idp.test/ada.png: {when: *anonymous}
  https://idp.test/metadata:
    - when:
        headers: {Accept: application/json, Sec-Fetch-Dest: webidentity, Referer: null, Sec-Fetch-Mode: no-cors, Sec-Fetch-Site: cross-site, Origin: "https://rp.test", Cookie: null}
      redirect: /never-followed
  https://idp.test/token:
    when: &named
      method: POST
      headers: {Accept: application/json, Sec-Fetch-Dest: webidentity, Referer: null, Sec-Fetch-Mode: cors, Sec-Fetch-Site: cross-site, Origin: "https://rp.test", Content-Type: application/x-www-form-urlencoded}
    headers: &cors {Content-Type: application/json, Access-Control-Allow-Origin: "https://rp.test", Access-Control-Allow-Credentials: "true"}
    body: '{"token": "t"}'
  https://idp.test/disconnect: {when: *named, headers: *cors, body: '{"account_id": "1"}'}
steps:
  - open: https://idp.test/
  - navigate: https://rp.test/
  - eval: "document.body.append(Object.assign(document.createElement('iframe'), {src: 'https://idp.test/frame'}))"
  - eval: tell(ask())
  - eval: "tell(IdentityCredential.disconnect({...provider, accountHint: 'ada'}))"
  - navigate: https://idp.test/
