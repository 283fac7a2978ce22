title: Appended segments go where the offset, the window and the mode put them
about: A frame that is removed takes those with it that depend on it.
web:
  https://a.test/: |
    <!doctype html>
    <video id=v muted></video>
    <script type="module">
    const log = text => console.log('a: ' + text)
    const next = (target, type) => new Promise(resolve => target.addEventListener(type, resolve, {once: true}))
    const load = async name => (await fetch(name)).arrayBuffer()
    const spans = r => '[' + Array.from({length: r.length}, (_, i) => r.start(i).toFixed(2) + '-' + r.end(i).toFixed(2)) + ']'
    const append = (buffer, bytes) => { buffer.appendBuffer(bytes); return next(buffer, 'updateend') }
    const open = async () => { const source = new MediaSource(); v.src = URL.createObjectURL(source); await next(source, 'sourceopen'); return source }
    const BASELINE = 'video/mp4; codecs="avc1.42E01E"'
    
    const red = await load('red.mp4'), source = await open(), buffer = source.addSourceBuffer(BASELINE)
    await append(buffer, red.slice(0, 100)); log(`part of the header ${source.duration} ${source.activeSourceBuffers.length}`)
    await append(buffer, red.slice(100, 929)); log(`one fragment ${spans(buffer.buffered)} ${source.duration} ${source.activeSourceBuffers.length}`)
    await append(buffer, red.slice(929)); log('both ' + spans(buffer.buffered))
    buffer.timestampOffset = 3
    await append(buffer, red); log(`offset ${spans(buffer.buffered)} ${spans(v.buffered)} ${spans(v.seekable)}`)
    buffer.remove(0.2, 0.3); await next(buffer, 'updateend'); log('removed ' + spans(buffer.buffered))
    buffer.timestampOffset = 6; buffer.appendWindowStart = 6.15; buffer.appendWindowEnd = 6.85
    await append(buffer, red); log('window ' + spans(buffer.buffered))
    buffer.abort(); buffer.mode = 'sequence'
    await append(buffer, red); log(`sequence ${spans(buffer.buffered)} ${buffer.timestampOffset.toFixed(2)}`)
    source.endOfStream(); log(`${source.readyState} ${source.duration.toFixed(2)}`)
    buffer.timestampOffset = 0; log(source.readyState)
    v.removeAttribute('src'); v.load(); await next(source, 'sourceclose'); log(`${source.readyState} ${source.duration} ${source.sourceBuffers.length}`)
    </script>
  https://a.test/red.mp4: {file: red.mp4}
steps:
  - open: https://a.test/
