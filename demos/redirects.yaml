title: Redirects and the speculative renderer
about: >-
  Starting a process and waiting for a server both take time, so the browser does them side by side.
  It has to bet on where the navigation will end.
exercise: >-
  Make `https://short.test/x` redirect to `https://short.test/article` instead. Does the bet pay off?
  Then try `--model firefox`, which places no bet at all.
web:
  https://news.test/: <h1>News</h1>
  https://blog.test/:
    delay: 200
    body: <h1>Blog</h1>
  https://short.test/x: {redirect: "https://journal.test/article", status: 301, delay: 200}
  https://short.test/article: <h1>An article</h1>
  https://journal.test/article:
    delay: 200
    body: <h1>An article</h1>
steps:
  - open: https://news.test/
    note: The tab starts on news.test.
  - navigate: https://blog.test/
    note: >-
      The server takes 200 ms. Meanwhile an empty, speculative frame waits in a renderer for blog.test.
      Select an event before the response to see it, dashed, beside the current frame.
    expect: {url: "https://blog.test/", events: [DidStartNavigation, ReadyToCommitNavigation]}
  - navigate: https://short.test/x
    note: This address is a short link. Its server redirects to journal.test.
    predict:
      question: The browser prepares a frame for short.test. Does any page ever appear in it?
      answer: >-
        No. The redirect makes the bet wrong, so the frame is thrown away and the process is chosen
        again from the final address. No renderer ever sees the redirect.
    expect:
      url: https://journal.test/article
      events: [DidRedirectNavigation, FrameHostDestroyed, ReadyToCommitNavigation]
