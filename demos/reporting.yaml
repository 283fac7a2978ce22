title: Reporting
about: >-
  A site cannot see what goes wrong in its visitors' browsers, unless it names an address to which they
  send reports.
exercise: >-
  Rename the endpoint `default` to `main`, in both headers. Which report is no longer sent?
web:
  https://shop.test/:
    headers:
      Reporting-Endpoints: default="https://shop.test/reports"
      Content-Security-Policy-Report-Only: script-src 'self'; report-to default
    body: <h1>Shop</h1>
  https://shop.test/reports: {status: 204}
  https://ads.test/ad.js: console.log('the ad runs')
  https://news.test/:
    headers:
      Report-To: >-
        {"max_age": 86400, "endpoints": [{"url": "https://news.test/main"},
        {"url": "https://news.test/spare", "priority": 2}]}
    body: <h1>News</h1>
  https://news.test/main: {status: 503}
  https://news.test/spare: {status: 204}
steps:
  - open: https://shop.test/
    note: The shop tries out a policy with a `-Report-Only` header. It allows only the shop's own scripts.
  - eval: document.head.appendChild(document.createElement('script')).src = 'https://ads.test/ad.js'
    predict:
      question: The policy forbids this script. Does it run, and does the shop hear of it?
      answer: Both. A report-only policy blocks nothing, and reports what it would have blocked.
    expect: {console: [the ad runs], events: [ReportDelivery]}
  - kill:
    predict:
      question: The page's process is dead. Can there still be a report?
      answer: >-
        Yes. The browser process notices the crash, and the network service, which has the endpoints,
        uploads the report. A first one goes at once, and those that follow it go in batches.
    expect: {events: [ProcessExited, ReportDelivery]}
  - open: https://news.test/
    note: This site names two collectors in `Report-To`, of which the first is down.
  - eval: new XMLHttpRequest().open('GET', '/', false)
    predict:
      question: A synchronous request is deprecated, and the upload of that report fails. Is the report lost?
      answer: >-
        No. The failed endpoint rests for a minute, and the report goes to the one with the next priority.
        With no other, it would wait in the network service and be tried again.
    expect: {events: [ReportDelivery, ReportEndpoint, ReportDelivery]}
