title: A new source empties the element and resets its rate
web:
  https://a.test/: |
    <!doctype html><button onclick="go()">Go</button><script>
    const a = new Audio, log = (...words) => console.log('a: ' + words.map(String).join(' '))
    for (const t of 'loadstart durationchange loadedmetadata loadeddata canplay canplaythrough play playing waiting pause ended emptied abort error ratechange volumechange seeking seeked'.split(' ')) a.addEventListener(t, () => log(t))
    a.src = '/a.wav'
    function go() { a.playbackRate = 2; a.src = '/a.wav?2'; log(a.playbackRate, a.readyState, a.networkState, a.paused) }
    </script>
  https://a.test/a.wav: {file: tone.wav}
steps:
  - open: https://a.test/
  - click: button
  - eval: a.defaultPlaybackRate = 0.5; log(a.playbackRate, a.preservesPitch)
  - eval: a.load(); log(a.playbackRate)
