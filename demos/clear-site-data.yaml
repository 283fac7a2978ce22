title: Signing out
about: >-
  A server cannot run script to tidy up, but one header lets it ask the browser to forget what a site has stored.
exercise: >-
  Add `"storage"` to the header. What is left then?
web:
  https://mail.test/:
    headers: {Set-Cookie: session=ada}
    body: |
      <h1>Mail</h1>
      <script>
        localStorage.draft = 'Dear Bob';
        const show = () => console.log(document.cookie || 'no cookie', '/', localStorage.draft);
      </script>
  https://mail.test/sign-out:
    headers: {Clear-Site-Data: '"cookies"'}
steps:
  - open: https://mail.test/
  - eval: show()
    note: The network service keeps the cookie, and the browser process keeps the draft.
    expect: {console: [session=ada / Dear Bob]}
  - eval: fetch('/sign-out').then(show)
    predict:
      question: The answer has Clear-Site-Data with "cookies". What does the page find at the moment when it gets that answer?
      answer: No cookie, since the answer is held back until the clearing is done. The draft stays, as the header names only cookies.
    expect: {console: [no cookie / Dear Bob]}
