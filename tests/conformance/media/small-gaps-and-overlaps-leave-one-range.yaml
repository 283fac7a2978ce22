title: Small gaps and overlaps leave one buffered range
about: The gap that is bridged grows with the widest step between frames so far. The muxed clip has B-frames, and its video begins after its sound.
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
    
    async function place(name, type, offsets) {
      const bytes = await load(name), buffer = (await open()).addSourceBuffer(type)
      for (const offset of offsets) { buffer.timestampOffset = offset; await append(buffer, bytes); log(`${name} at ${offset} ${spans(buffer.buffered)}`) }
    }
    await place('red.mp4', BASELINE, [0, 1.09, 2.2, 4, 0.15])
    await place('muxed.mp4', 'video/mp4; codecs="avc1.4D401E, mp4a.40.2"', [0, 0.33, 3])
    </script>
  https://a.test/red.mp4: {file: red.mp4}
  https://a.test/muxed.mp4: {file: muxed.mp4}
steps:
  - open: https://a.test/
