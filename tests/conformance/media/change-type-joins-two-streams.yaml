title: changeType lets one source buffer play two streams, and playback waits for the second
about: The pictures change their size and profile, and the sound its container and rate.
web:
  https://a.test/: |
    <!doctype html>
    <video id=v muted></video>
    <script type="module">
    const lines = self.lines = [], log = text => lines.push('a: ' + text)
    const next = (target, type) => new Promise(resolve => target.addEventListener(type, resolve, {once: true}))
    const load = async name => (await fetch(name)).arrayBuffer()
    const spans = r => '[' + Array.from({length: r.length}, (_, i) => r.start(i).toFixed(2) + '-' + r.end(i).toFixed(2)) + ']'
    const append = (buffer, bytes) => { buffer.appendBuffer(bytes); return next(buffer, 'updateend') }
    const open = async () => { const source = new MediaSource(); v.src = URL.createObjectURL(source); await next(source, 'sourceopen'); return source }
    const BASELINE = 'video/mp4; codecs="avc1.42E01E"'
    
    const [red, blue, low, high] = await Promise.all(['red.mp4', 'blue.mp4', 'low.mp4', 'high.aac'].map(load))
    const source = await open(), video = source.addSourceBuffer(BASELINE), audio = source.addSourceBuffer('audio/mp4; codecs="mp4a.40.2"')
    await append(video, red); await append(audio, low)
    await v.play(); log(`playing ${v.videoWidth}x${v.videoHeight}`)
    await next(v, 'waiting'); log(`waiting ${v.readyState} ${v.paused} ${v.ended}`)
    video.changeType('video/mp4; codecs="avc1.4D401E"'); video.timestampOffset = 1
    audio.changeType('audio/aac'); log(`${audio.mode} ${video.mode}`)
    const resized = next(v, 'resize')
    await append(video, blue); await append(audio, high)
    log(`${spans(video.buffered)} ${spans(audio.buffered)} ${spans(v.buffered)} ${audio.timestampOffset.toFixed(2)}`)
    source.endOfStream(); log(spans(v.buffered))
    await resized; log(`${v.videoWidth}x${v.videoHeight}`)
    await next(v, 'ended'); log('ended at ' + v.currentTime.toFixed(2))
    </script>
  https://a.test/red.mp4: {file: red.mp4}
  https://a.test/blue.mp4: {file: blue.mp4}
  https://a.test/low.mp4: {file: low.mp4}
  https://a.test/high.aac: {file: high.aac}
steps:
  - open: https://a.test/
  - wait: 4000
  - eval: lines.forEach(line => console.log(line))
