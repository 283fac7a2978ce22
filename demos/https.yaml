title: HTTPS, and the ways around it
about: >-
  Anyone on the path can read and change what travels over HTTP. A site that has HTTPS still meets HTTP in
  old links, and in its own pages.
exercise: >-
  Take `includeSubDomains` out of the header. Which request now travels in the clear?
web:
  http://bank.test/: {status: 301, headers: {Location: "https://bank.test/"}}
  https://bank.test/:
    headers: {Strict-Transport-Security: max-age=31536000; includeSubDomains}
    body: <h1>Bank</h1>
  https://bank.test/chart: <img src="http://cdn.test/logo.svg"><script src="http://cdn.test/chart.js"></script>
  http://help.bank.test/: <h1>Help, in the clear</h1>
  https://help.bank.test/: <h1>Help</h1>
  http://cdn.test/chart.js: console.log('the chart runs')
  https://cdn.test/chart.js: console.log('the chart runs')
  https://cdn.test/logo.svg:
    headers: {Content-Type: image/svg+xml}
    body: <svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"/>
steps:
  - open: http://bank.test/
    note: >-
      The first request travels in the clear, and the server redirects it. The second response has
      `Strict-Transport-Security`, which the network service remembers.
    expect: {requests: ["http://bank.test/", "https://bank.test/"]}
  - navigate: http://help.bank.test/
    predict:
      question: This host has never been visited, and it answers over HTTP too. Which request goes out?
      answer: >-
        Only one over HTTPS. The bank's header covers its subdomains, so the network service redirects the
        request by itself, before anything is sent.
    expect: {url: "https://help.bank.test/", requests: ["https://help.bank.test/"]}
  - navigate: https://bank.test/chart
    predict:
      question: This page links an image and a script over HTTP. Their server has both over HTTPS too. Which does the page get?
      answer: >-
        Only the image, whose request is upgraded to HTTPS. A script that was changed on its way would own the
        page, so it is blocked as mixed content.
    expect: {console: [], requests: ["https://bank.test/chart", "https://cdn.test/logo.svg"]}
