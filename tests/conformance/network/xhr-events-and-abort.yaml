title: XMLHttpRequest goes through its states, and requests can be aborted or time out
about: A synchronous request blocks its script until the answer is whole.
web:
  https://a.test/: |
    <script>
      function send(url, prepare = () => {}) {
        const xhr = new XMLHttpRequest();
        for (const type of ['readystatechange', 'loadstart', 'progress', 'load', 'error', 'abort', 'timeout', 'loadend']) {
          xhr.addEventListener(type, () => console.log(`xhr: ${type} ${xhr.readyState} ${xhr.status}`));
        }
        xhr.open('GET', url);
        prepare(xhr);
        xhr.send();
        return xhr;
      }
    </script>
  https://a.test/data.json: '{"n": 1}'
  https://a.test/slow: {delay: 500}
  https://b.test/closed: secret
steps:
  - open: https://a.test/
  - eval: "send('/data.json', x => { x.responseType = 'json'; x.onload = () => console.log(`a: ${x.response.n} ${x.getResponseHeader('content-type')}`); })"
  - eval: send('https://b.test/closed')
  - eval: send('/slow', x => x.timeout = 200)
  - eval: "{ const x = send('/slow'); setTimeout(() => x.abort(), 200); }"
  - eval: "{ const x = new XMLHttpRequest(); x.open('GET', '/data.json', false); x.send(); console.log(`a: ${x.responseText}`); }"
  - eval: "fetch('/slow', {signal: AbortSignal.timeout(200)}).catch(e => console.log(`a: ${e.name}`))"
