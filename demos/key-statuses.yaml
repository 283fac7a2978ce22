title: A key with terms
about: >-
  A licence can limit when and where its key works. Someone has to enforce that, on a machine that
  belongs to the viewer.
exercise: >-
  Add `downscale: true` to the terms of the first licence. What does the viewer get now? Then give the
  rental `renewIn: 1000`, and answer its message.
web:
  https://films.test/: |
    <body style="background: #eef3fb"><h1>Four colours, for rent</h1>
    <video id="film" src="/film.mp4" width="320" muted loop></video>
    <script>
    let session
    film.addEventListener('encrypted', async ({initData}) => {
      const access = await navigator.requestMediaKeySystemAccess('dev.cutaway.drm',
        [{videoCapabilities: [{contentType: 'video/mp4; codecs="avc1.42E01E"'}]}])
      await film.setMediaKeys(await access.createMediaKeys())
      session = film.mediaKeys.createSession()
      session.onkeystatuseschange = () => session.keyStatuses.forEach(status => console.log('the key is ' + status))
      session.closed.then(reason => console.log(reason))
      await session.generateRequest('cenc', initData)
      film.play()
    })
    const license = terms => session.update(new TextEncoder().encode(JSON.stringify(
      {keys: [{kty: 'oct', kid: 'Y3V0YXdheS1rZXktaWQtMQ', k: 'Y3V0YXdheS10ZXN0LWtleQ', terms}]})))
    </script>
  # The clip of the lesson on protected video.
  https://films.test/film.mp4:
    base64: "AAAAEGZ0eXBpc29tAAAAAAAAAfVtb292AAABkXRyYWsAAAAYdGtoZAAAAAMAAAAAAAAAAAAAAAEAAAFxbWRpYQAAACBtZGhkAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAIWhkbHIAAAAAAAAAAHZpZGUAAAAAAAAAAAAAAAAAAAABKG1pbmYAAAEgc3RibAAAANRzdHNkAAAAAAAAAAEAAADEZW5jdgAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB5hdmNDAUIAKP/hAAdnQgAorQjiAQAEaM44gAAAAFBzaW5mAAAADGZybWFhdmMxAAAAFHNjaG0AAAAAY2VuYwABAAAAAAAoc2NoaQAAACB0ZW5jAAAAAAAAAQhjdXRhd2F5LWtleS1pZC0xAAAAEHN0dHMAAAAAAAAAAAAAABBzdHNjAAAAAAAAAAAAAAAUc3RzegAAAAAAAAAAAAAAAAAAABBzdGNvAAAAAAAAAAAAAAAobXZleAAAACB0cmV4AAAAAAAAAAEAAAABAAAAAQAAAAAAAAAAAAAANHBzc2gBAAAAEHfv7MCyTQKs4zweUuL7SwAAAAFjdXRhd2F5LWtleS1pZC0xAAAAAAAAAGhtb29mAAAAEG1maGQAAAAAAAAAAQAAAFB0cmFmAAAAEHRmaGQAAgAAAAAAAQAAABh0cnVuAAACAQAAAAEAAABwAAAAUQAAACBzZW5jAAAAAgAAAAEAAAAAAAAAAQABAAUAAABMAAAAWW1kYXQAAABNZTCjIrtpItBJGa9ebIFYM6drZC/YjYrO2z5ol9Wyj9x5DjRNzfWr4BHxHKWYnY+oLTjDqfsL1kx3o6/toG+mbi3veaQmSYbyYQdEfuAAAABobW9vZgAAABBtZmhkAAAAAAAAAAIAAABQdHJhZgAAABB0ZmhkAAIAAAAAAAEAAAAYdHJ1bgAAAgEAAAABAAAAcAAAAFEAAAAgc2VuYwAAAAIAAAABAAAAAAAAAAIAAQAFAAAATAAAAFltZGF0AAAATWUiYPA80csI55sE9fFGCYe6E4WsIMxeG0082qeu1aST9CsNqS+Qj8yNgn/nNhyabjouPiH1vs3TCTp30vQGJIJuJU+IseUdxGSemAA8AAAAaG1vb2YAAAAQbWZoZAAAAAAAAAADAAAAUHRyYWYAAAAQdGZoZAACAAAAAAABAAAAGHRydW4AAAIBAAAAAQAAAHAAAABRAAAAIHNlbmMAAAACAAAAAQAAAAAAAAADAAEABQAAAEwAAABZbWRhdAAAAE1lgvtsW6n5l9wfT+r2S9IXt91gGzmwd1xGNyqt4r156O+v6u+Qu4cCjIj5lc9IF1M4DJQq47O6l66XJKi3Wtrev6yWDiswNqBB+J+MZgAAAGhtb29mAAAAEG1maGQAAAAAAAAABAAAAFB0cmFmAAAAEHRmaGQAAgAAAAAAAQAAABh0cnVuAAACAQAAAAEAAABwAAAAUQAAACBzZW5jAAAAAgAAAAEAAAAAAAAABAABAAUAAABMAAAAWW1kYXQAAABNZRE1aWAMMpheymA8ikXdxJXc3wBtCn2pVlqQGSw4fPrsDv8gdiOQPqhkVipuoHSrKLauEnLF2lp6PTiqdTfJ4X1rj2WIra4OUHkGXl8="
steps:
  - open: https://films.test/
    note: The page opens a session with Cutaway's own key system, which stands for a commercial one.
    expect: {events: [WaitingForKey]}
  - eval: "license({hdcp: '2.2'})"
    note: The first licence demands a display with HDCP 2.2. The simulated one has 1.4.
    predict:
      question: Does `update` reject?
      answer: >-
        No, the licence is sound. The key is pending while the module asks the browser about the display,
        and then restricted. The video waits with no error.
    expect: {console: ["the key is status-pending", "the key is output-restricted"], events: [CdmHost.QueryOutputProtection, KeyUnusable]}
  - eval: "license({expiresIn: 3000})"
    note: The second licence is a rental of three seconds, for any display.
    expect: {console: ["the key is usable"], events: [MediaSurface.Present]}
  - wait: 4000
    note: The time runs out.
    predict:
      question: Can the page keep the film going by ignoring the event?
      answer: No. The clock and the key are in the CDM process, which stops decrypting. Only the pictures that are decoded already still show.
    expect: {console: ["the key is expired"], events: [KeyStatus, WaitingForKey]}
  - eval: session.remove()
    note: The page gives the licence back. The key is destroyed, and its id stays.
    expect: {console: ["the key is released"]}
  - kill: cdm
    note: The session ends with its process.
    expect: {console: ["internal-error"]}
