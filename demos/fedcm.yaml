title: Federated sign-in
about: >-
  With FedCM the browser process stands between a site and an identity provider. It decides what each of them
  learns of the other, and when.
exercise: >-
  Take `SameSite=None` out of the provider's cookie. Which dialog does the user get now, and what do the findings say?
web:
  https://id.test/:
    headers: {Set-Cookie: session=ada; SameSite=None; Secure, Set-Login: logged-in}
    body: <h1>You are signed in</h1>
  https://id.test/.well-known/web-identity:
    headers: {Content-Type: application/json}
    body: '{"provider_urls": ["https://id.test/config.json"]}'
  https://id.test/config.json: '{"accounts_endpoint": "/accounts", "id_assertion_endpoint": "/token", "login_url": "/"}'
  https://id.test/accounts:
    - when: {cookies: {session: ada}}
      headers: {Content-Type: application/json}
      body: '{"accounts": [{"id": "7", "name": "Ada", "email": "ada@id.test"}]}'
    - status: 401
  https://id.test/token:
    headers:
      Content-Type: application/json
      Access-Control-Allow-Origin: https://shop.test
      Access-Control-Allow-Credentials: "true"
    body: '{"token": "ada-for-the-shop"}'
  https://shop.test/: |
    <h1>Shop</h1>
    <script>
      const signIn = configURL => navigator.credentials
        .get({identity: {providers: [{configURL, clientId: 'shop'}]}})
        .then(credential => console.log('token: ' + credential.token), error => console.log('failed: ' + error.name));
    </script>
  https://id.test/for-the-shop.json: '{"accounts_endpoint": "/accounts?site=shop", "id_assertion_endpoint": "/token", "login_url": "/"}'
steps:
  - open: https://id.test/
    note: The user signs in to the provider.
  - navigate: https://shop.test/
  - eval: signIn('https://id.test/config.json')
    predict:
      question: The browser makes four requests to the provider. Which of them has both the user's cookie and the shop's name?
      answer: >-
        Only the last, for the token, after the user has chosen. The request for the accounts has the cookie, and neither
        `Origin` nor `Referer`. The two files are fetched with nothing. The shop's renderer gets the token, and never the accounts.
    expect:
      dialogs: [identity]
      console: ["token: ada-for-the-shop"]
      events: [SignIn]
      requests:
        - https://id.test/.well-known/web-identity
        - https://id.test/config.json
        - https://id.test/accounts
        - POST https://id.test/token
  - eval: signIn('https://id.test/for-the-shop.json')
    predict:
      question: This config file puts the shop's name into the URL of the accounts. Does the provider now learn who visits the shop?
      answer: >-
        No. A site's well-known file vouches for only one config file, and this is another. No request with a cookie is made.
    expect:
      dialogs: []
      findings: [fedcm-failed]
      requests: [https://id.test/.well-known/web-identity, https://id.test/for-the-shop.json]
  - wait: 60000
    note: >-
      The page hears of such a failure after a random delay and without a reason, so it cannot tell it from a dialog that
      the user has dismissed.
