title: Protected video
about: An encrypted clip passes through four processes, and each sees only what its job needs.
exercise: >-
  Change the first letter of `kid` in the licence. The licence is accepted, so why does the video
  never start? Then put it back, and kill `media` in place of `cdm`.
web:
  https://films.test/: |
    <body style="background: #eef3fb"><h1>Four colours</h1>
    <video id="film" src="/film.mp4" width="320"></video>
    <p><button id="buy" onclick="buy()">Buy and play</button>
    <script>
    let initData
    film.onencrypted = event => initData = event.initData
    film.onwaitingforkey = () => console.log('waiting for a key')
    film.onplaying = () => console.log('playing')
    film.onended = () => console.log('ended')
    film.onerror = () => console.log('error ' + film.error.code)

    async function buy() {
      const access = await navigator.requestMediaKeySystemAccess('org.w3.clearkey',
        [{videoCapabilities: [{contentType: 'video/mp4; codecs="avc1.42E01E"'}]}])
      await film.setMediaKeys(await access.createMediaKeys())
      const session = film.mediaKeys.createSession()
      session.onmessage = async ({message}) => {
        const licence = await fetch('/licence.json', {method: 'POST', body: message})
        await session.update(await licence.arrayBuffer())
      }
      await session.generateRequest('cenc', initData)
      film.play()
    }
    </script>
  https://films.test/licence.json: '{"keys": [{"kty": "oct", "kid": "Y3V0YXdheS1rZXktaWQtMQ", "k": "Y3V0YXdheS10ZXN0LWtleQ"}]}'
  # Red, green, blue and yellow in H.264, encrypted with cenc. The class Clips in the tests prints it.
  https://films.test/film.mp4:
    base64: "AAAAEGZ0eXBpc29tAAAAAAAAAfVtb292AAABkXRyYWsAAAAYdGtoZAAAAAMAAAAAAAAAAAAAAAEAAAFxbWRpYQAAACBtZGhkAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAIWhkbHIAAAAAAAAAAHZpZGUAAAAAAAAAAAAAAAAAAAABKG1pbmYAAAEgc3RibAAAANRzdHNkAAAAAAAAAAEAAADEZW5jdgAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB5hdmNDAUIAKP/hAAdnQgAorQjiAQAEaM44gAAAAFBzaW5mAAAADGZybWFhdmMxAAAAFHNjaG0AAAAAY2VuYwABAAAAAAAoc2NoaQAAACB0ZW5jAAAAAAAAAQhjdXRhd2F5LWtleS1pZC0xAAAAEHN0dHMAAAAAAAAAAAAAABBzdHNjAAAAAAAAAAAAAAAUc3RzegAAAAAAAAAAAAAAAAAAABBzdGNvAAAAAAAAAAAAAAAobXZleAAAACB0cmV4AAAAAAAAAAEAAAABAAAAAQAAAAAAAAAAAAAANHBzc2gBAAAAEHfv7MCyTQKs4zweUuL7SwAAAAFjdXRhd2F5LWtleS1pZC0xAAAAAAAAAGhtb29mAAAAEG1maGQAAAAAAAAAAQAAAFB0cmFmAAAAEHRmaGQAAgAAAAAAAQAAABh0cnVuAAACAQAAAAEAAABwAAAAUQAAACBzZW5jAAAAAgAAAAEAAAAAAAAAAQABAAUAAABMAAAAWW1kYXQAAABNZTCjIrtpItBJGa9ebIFYM6drZC/YjYrO2z5ol9Wyj9x5DjRNzfWr4BHxHKWYnY+oLTjDqfsL1kx3o6/toG+mbi3veaQmSYbyYQdEfuAAAABobW9vZgAAABBtZmhkAAAAAAAAAAIAAABQdHJhZgAAABB0ZmhkAAIAAAAAAAEAAAAYdHJ1bgAAAgEAAAABAAAAcAAAAFEAAAAgc2VuYwAAAAIAAAABAAAAAAAAAAIAAQAFAAAATAAAAFltZGF0AAAATWUiYPA80csI55sE9fFGCYe6E4WsIMxeG0082qeu1aST9CsNqS+Qj8yNgn/nNhyabjouPiH1vs3TCTp30vQGJIJuJU+IseUdxGSemAA8AAAAaG1vb2YAAAAQbWZoZAAAAAAAAAADAAAAUHRyYWYAAAAQdGZoZAACAAAAAAABAAAAGHRydW4AAAIBAAAAAQAAAHAAAABRAAAAIHNlbmMAAAACAAAAAQAAAAAAAAADAAEABQAAAEwAAABZbWRhdAAAAE1lgvtsW6n5l9wfT+r2S9IXt91gGzmwd1xGNyqt4r156O+v6u+Qu4cCjIj5lc9IF1M4DJQq47O6l66XJKi3Wtrev6yWDiswNqBB+J+MZgAAAGhtb29mAAAAEG1maGQAAAAAAAAABAAAAFB0cmFmAAAAEHRmaGQAAgAAAAAAAQAAABh0cnVuAAACAQAAAAEAAABwAAAAUQAAACBzZW5jAAAAAgAAAAEAAAAAAAAABAABAAUAAABMAAAAWW1kYXQAAABNZRE1aWAMMpheymA8ikXdxJXc3wBtCn2pVlqQGSw4fPrsDv8gdiOQPqhkVipuoHSrKLauEnLF2lp6PTiqdTfJ4X1rj2WIra4OUHkGXl8="
steps:
  - open: https://films.test/
    note: The renderer finds the samples in the file, and hands them to a player in the media service.
    predict:
      question: The samples are encrypted, and nobody has a key. Is that an error?
      answer: >-
        No. The player stays in its prerolling state and tells the page what it waits for. The page
        knows the clip's size and length, which are not encrypted.
    expect: {console: ["waiting for a key"], events: [WaitingForKey]}
  - click: "#buy"
    note: A decryption module starts. The page carries its request to the licence server, and the answer back.
    predict:
      question: Which processes get to see a decoded picture?
      answer: >-
        The media service, which decodes it into shared memory, and the GPU process, which shows it.
        The renderer only leaves a hole. The key stays in the decryption module. With Clear Key the page
        could read it from the licence; a commercial system encrypts the licence too.
    expect: {console: ["playing"], events: [Licence, Decryptor.Decrypt, MediaSurface.Present]}
  - wait: 2000
    note: Pictures follow the audio clock. This clip has no sound, so the clock counts silence.
    expect: {console: ["ended"]}
  - kill: cdm
    note: The keys die with their process. The element gets an error, and the page lives on.
    expect: {console: ["error 3"]}
