title: One page, several processes
about: >-
  Site isolation gives each site its own renderer, even within one page. Where a frame lives in
  another process, an empty proxy stands in for it.
exercise: >-
  Add `sandbox="allow-scripts"` to the comments frame. It is on the same site as its parent: does it
  stay in the same process?
web:
  https://news.test/: |
    <body style="background: #eef3fb"><h1>News</h1>
    <iframe name="comments" src="https://comments.news.test/"></iframe>
    <script>
      function showAd() {
        const ad = document.createElement('iframe');
        ad.name = 'ad';
        ad.src = 'https://ads.test/';
        document.body.append(ad);
      }
      addEventListener('message', event => console.log(`news: ${event.origin} says ${event.data}`));
    </script>
  https://comments.news.test/: <body style="background:#fff"><p>First!
  https://ads.test/: <body style="background:#fdf3e4"><p>Buy now
steps:
  - open: https://news.test/
    note: >-
      The page embeds comments.news.test. That is another origin but the same site, a scheme and a
      registrable domain, so the two share a process.
    expect: {processes: 1}
  - eval: showAd()
    note: The page adds a frame from ads.test.
    predict:
      question: In which process does the new frame begin, and where does it end up?
      answer: >-
        It begins blank in its parent's process, and moves when ads.test commits. A proxy stays behind,
        and the new process gets proxies for the two other frames.
    expect: {processes: 2, events: [FrameCreated, ProcessSelection, ProxyCreated]}
  - eval: parent.postMessage('hello', '*')
    frame: ad
    note: The advertisement posts a message to its parent, which in its process is only a proxy.
    predict:
      question: Does the message go straight from one renderer to the other?
      answer: >-
        No. It goes through the browser process, which checks that the sender really is ads.test.
        That is why a page can trust `event.origin`.
    expect: {console: ["news: https://ads.test says hello"]}
