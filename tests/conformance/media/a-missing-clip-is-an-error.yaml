title: A missing clip rejects play(), and so does a second try
web:
  https://a.test/: |
    <!doctype html><button onclick="go()">Go</button><script>
    const a = new Audio, log = (...words) => console.log('a: ' + words.map(String).join(' '))
    for (const t of 'loadstart durationchange loadedmetadata loadeddata canplay canplaythrough play playing waiting pause ended emptied abort error ratechange volumechange seeking seeked'.split(' ')) a.addEventListener(t, () => log(t))
    function go() { a.src = '/gone.wav'; a.play().catch(e => log(e.name, a.error.code, a.networkState, a.paused)) }
    </script>
steps:
  - open: https://a.test/
  - click: button
  - eval: a.play().catch(e => log(e.name))
  - eval: a.removeAttribute('src'); a.load(); log(a.error, a.networkState)
  - eval: a.src = ''
