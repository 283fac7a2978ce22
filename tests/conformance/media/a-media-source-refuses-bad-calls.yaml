title: A media source refuses bad calls and bad bytes
about: Bytes that are refused before the metadata make the source unsupported, and after it they are a decode error.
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
    const attempt = async (name, work) => { try { log(`${name} ${await work()}`) } catch (e) { log(`${name} ${e.name}`) } }
    
    log([BASELINE, 'video/mp4', 'audio/aac', 'audio/wav', 'audio/mp4; codecs="avc1.42E01E"', ''].map(type => MediaSource.isTypeSupported(type)))
    await attempt('closed', () => new MediaSource().addSourceBuffer(BASELINE))
    const red = await load('red.mp4')
    let source = await open()
    for (const type of ['', 'text/plain', 'video/mp4']) await attempt(`type "${type}"`, () => source.addSourceBuffer(type))
    let buffer = source.addSourceBuffer(BASELINE)
    await attempt('remove', () => buffer.remove(0, 1))
    await attempt('changeType', () => buffer.changeType('text/plain'))
    buffer.appendBuffer(red.slice(0, 870))
    await attempt('busy', () => buffer.changeType(BASELINE))
    await attempt('end', () => source.endOfStream())
    await Promise.all([next(buffer, 'updateend'), next(v, 'loadedmetadata')])
    await attempt('in a segment', () => buffer.timestampOffset = 1)
    await append(buffer, red.slice(870))
    await attempt('late buffer', () => source.addSourceBuffer('audio/aac'))
    await attempt('short duration', () => source.duration = 0.3)
    await attempt('duration', () => { source.duration = 0.95; return source.duration })
    await append(buffer, new TextEncoder().encode('<!doctype html><title>Not found</title>')); log('a page ' + source.readyState)
    buffer.abort()
    buffer.appendBuffer(new TextEncoder().encode('\0\0\0\x0ajunk..'))
    await Promise.all([next(buffer, 'error'), next(v, 'error')]); log(`garbage ${v.error.code} ${source.readyState}`)
    await attempt('after an error', () => buffer.appendBuffer(red))
    source = await open(); source.addSourceBuffer(BASELINE).appendBuffer(red.slice(733))
    await next(v, 'error'); log('no initialization ' + v.error.code)
    source = await open(); source.addSourceBuffer('audio/mp4; codecs="mp4a.40.2"').appendBuffer(red)
    await next(v, 'error'); log('wrong codec ' + v.error.code)
    </script>
  https://a.test/red.mp4: {file: red.mp4}
steps:
  - open: https://a.test/
