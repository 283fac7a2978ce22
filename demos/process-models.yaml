title: Process models and their memory
about: >-
  Every process costs memory, and every shared process puts two sites' data in one address space.
  A process model is a browser's choice between the two.
exercise: >-
  Run `cutaway models` on this file for a table of every model's processes and measured memory.
  Which is the cheapest one that keeps ads.test away from bank.test?
web:
  https://news.test/: |
    <h1>News</h1>
    <iframe name="ad" src="https://ads.test/"></iframe>
    <iframe name="video" src="https://video.test/"></iframe>
  https://bank.test/: |
    <h1>Bank</h1>
    <iframe name="ad" src="https://ads.test/"></iframe>
  https://ads.test/: <p>Buy now
  https://video.test/: <p>Play
steps:
  - open: https://news.test/
    note: >-
      Under Chromium's desktop model, one page with two embeds costs three renderers. In real
      processes, the run also measures the memory of each.
    expect: {processes: 3}
  - open: https://bank.test/
    note: A second tab embeds the same advertiser.
    predict:
      question: Five frames in all. How many renderers hold them?
      answer: >-
        Four. To save memory, a subframe joins any process that already holds its site, even in
        another tab.
    expect: {processes: 4}
  - open: https://news.test/
    note: >-
      A main frame does not join in. This tab gets a new process for news.test, while its two
      subframes cost none.
    expect: {processes: 5}
