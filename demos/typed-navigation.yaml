title: From the address bar to a new page
about: >-
  Typing an address sets four processes to work. The browser process decides, the network service
  fetches, a renderer turns the bytes into a page, and the GPU process draws it.
exercise: >-
  In step 2, change the address to `https://www.news.test/`. Its origin differs from the first
  page's, but its site is the same. Does it still get a new process?
web:
  https://news.test/: |
    <body style="background: #eef3fb; font: 48px sans-serif"><h1>News</h1>
    <script>addEventListener('pagehide', () => console.log('news: pagehide'))</script>
  https://www.news.test/: <h1>More news</h1>
  https://shop.test/: |
    <body style="background: #fdf3e4; font: 48px sans-serif"><h1>Shop</h1>
    <script>addEventListener('load', () => console.log('shop: load'))</script>
  https://shop.test/prices.zip:
    headers: {Content-Type: application/zip}
    body: PK
steps:
  - open: https://news.test/
    note: >-
      A tab opens. The browser asks the network service for the page, and reads only the response's
      headers. It hands the body to a renderer as a pipe; that hand-over is the commit.
    expect: {url: "https://news.test/", processes: 1}
  - navigate: https://shop.test/
    note: >-
      Now to another site. A renderer is locked to one site for life, so the process that shows
      news.test cannot show shop.test.
    predict:
      question: Is the old page put away before the new one is fetched, or after?
      answer: >-
        After. The old page stays alive until the new renderer has confirmed the commit, because
        until then the navigation may come to nothing.
    expect:
      url: https://shop.test/
      events: [DidStartNavigation, ReadyToCommitNavigation, RenderFrameHostChanged, DidFinishNavigation]
      console: ["news: pagehide"]
  - navigate: https://shop.test/prices.zip
    note: The next address names an archive, but the browser cannot know that from the address.
    predict:
      question: What does the tab show afterwards?
      answer: >-
        The shop, untouched. The response's headers make it a download, so nothing commits and
        history gains no entry.
    expect: {url: "https://shop.test/", events: [ResponseFate, Download]}
