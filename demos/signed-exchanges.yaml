title: Signed exchanges
about: >-
  A publisher can sign a response, and leave it to anyone's cache to deliver. Whose page is it then?
exercise: >-
  Give the first exchange `signed: {url: https://news.test/story, age: 8}`. Who hears of the visit now?
web:
  https://search.test/: |
    <link rel="prefetch" href="https://cache.test/story.sxg">
    <a href="https://cache.test/story.sxg">A story</a>
  https://cache.test/story.sxg:
    signed: https://news.test/story
    body: <h1>The signed story</h1>
  https://cache.test/forged.sxg:
    signed: {url: https://news.test/story, altered: headers}
    body: <h1>The forged story</h1>
  https://news.test/story: <h1>The live story</h1>
steps:
  - open: https://search.test/
    note: >-
      The page prefetches a result from a cache. The browser process fetches its certificate and checks
      the signature. news.test learns nothing of a reader who may never click.
    expect: {events: [SignedExchange]}
  - click: a
    predict:
      question: The link leads to cache.test. What does the address bar show, and which servers are asked?
      answer: >-
        It shows news.test, and no server is asked. The exchange counts as a redirect whose answer is at
        hand, so the page commits in a process that is locked to news.test.
    expect: {url: https://news.test/story, requests: [], text: The signed story}
  - navigate: https://cache.test/forged.sxg
    predict:
      question: The cache has added a header to this one. Does the user get an error page?
      answer: No. The signature fails, so the browser falls back to asking the publisher.
    expect: {url: https://news.test/story, text: The live story, findings: [exchange-refused]}
