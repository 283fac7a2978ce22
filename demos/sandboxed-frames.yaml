title: Frames on a leash
about: >-
  A page can embed content that it does not trust. The attributes `sandbox` and `credentialless` each take something from the frame.
exercise: >-
  Add `allow-same-origin` to the sandbox. What can the comment reach now?
web:
  https://blog.test/:
    headers: {Set-Cookie: session=ada}
    body: |
      <h1>Blog</h1>
      <iframe name="comment" sandbox="allow-scripts" src="/comment"></iframe>
      <iframe name="preview" credentialless src="/preview"></iframe>
  https://blog.test/comment: <p>A reader's comment</p>
  https://blog.test/preview: <p>A preview</p>
steps:
  - open: https://blog.test/
    note: The page gets a cookie, and frames two documents from its own server.
  - eval: console.log(origin)
    frame: comment
    predict:
      question: What is the sandboxed comment's origin?
      answer: An opaque one, which equals no other and reads as null. So the comment can reach neither the page nor its cookies.
    expect: {console: ["null"]}
  - eval: console.log(origin, 'has', document.cookie || 'no cookie')
    frame: preview
    predict:
      question: Which origin and cookies does the credentialless preview have?
      answer: Its own origin, with an empty cookie jar and storage that last only as long as the page around it.
    expect: {console: [https://blog.test has no cookie]}
