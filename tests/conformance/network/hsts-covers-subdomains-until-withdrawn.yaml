title: includeSubDomains upgrades every host below, and max-age=0 withdraws the promise
about: The header counts only over HTTPS, and a subresource can deliver it.
web:
  http://b.test/: {headers: {Strict-Transport-Security: max-age=3600}, body: '<script src="https://a.test/pin.js"></script>'}
  https://a.test/pin.js: {headers: {Strict-Transport-Security: max-age=3600; includeSubDomains}}
  https://a.test/unpin: {headers: {Strict-Transport-Security: max-age=0}}
  http://www.a.test/: <p>Insecure
  https://www.a.test/: <p>Secure
steps:
  - open: http://b.test/
  - eval: "fetch('http://www.a.test/?fetch', {mode: 'no-cors'})"
  - navigate: http://www.a.test/
  - navigate: http://b.test/?again
  - navigate: https://a.test/unpin
  - navigate: http://www.a.test/
