title: Cookies that break a rule of their prefix or attributes are refused
about: SameSite=None and Partitioned need Secure, a prefix is a promise, and an insecure page cannot touch a Secure cookie.
web:
  https://a.test/:
    headers:
      Set-Cookie: [none=1; SameSite=None, part=1; Partitioned, __Secure-a=1, __Secure-b=1; Secure, __Host-a=1; Secure; Domain=a.test; Path=/,
        __Host-b=1; Secure; Path=/, __Host-c=1; Secure, safe=1; Secure, bare, old=1; Expires=Thu 01 Jan 1970 00:00:00 GMT]
    body: "<script>console.log(`secure: ${document.cookie}`)</script>"
  http://a.test/:
    headers: {Set-Cookie: [safe=2, other=1; Secure, plain=1]}
    body: "<script>console.log(`insecure: ${document.cookie}`)</script>"
  https://a.test/again: <p>Again
steps:
  - open: https://a.test/
  - navigate: http://a.test/
  - navigate: https://a.test/again
