title: A frame asks for its cookies
about: >-
  A private window treats a frame of another site as a third party. The Storage Access API lets such a frame ask to be treated as itself.
exercise: >-
  Remove the first click. Is the person still asked?
web:
  https://chat.test/:
    headers: {Set-Cookie: session=ada; SameSite=None; Secure}
    body: <button>Sign in</button>
  https://news.test/: <h1>News</h1><iframe name="chat" src="https://chat.test/widget"></iframe>
  https://chat.test/widget: |
    <button onclick="document.requestStorageAccess().then(show)">Join</button>
    <script>const show = () => console.log(document.cookie || 'no cookie')</script>
steps:
  - open: https://chat.test/
    private: true
  - click: button
    note: The person uses the chat's own site, which has set a cookie.
  - navigate: https://news.test/
  - eval: show()
    frame: chat
    predict:
      question: The news page frames the chat. What does the frame see?
      answer: No cookie. A private window blocks those of third parties, whatever their SameSite says.
    expect: {console: [no cookie]}
  - click: button
    frame: chat
    permission: allow
    note: The frame asks during a click, and the person agrees. The grant is for this pair of sites only.
    expect: {console: [session=ada]}
