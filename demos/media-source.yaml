title: A film in segments
about: >-
  With Media Source the page fetches a film itself, and hands it to the browser piece by piece.
exercise: >-
  Set `timestampOffset` to 1.5 in place of 1. All of the second part is buffered, so why does it
  never play? Then put it back, and leave `endOfStream` out.
web:
  https://stream.test/: |
    <body style="background: #eef3fb"><h1>Red, then blue</h1>
    <video id="film" muted width="240" height="180"></video>
    <p><button id="more" onclick="more()">Fetch the better stream</button>
    <script>
    const source = new MediaSource()
    let buffer
    async function append(url) {
      buffer.appendBuffer(await (await fetch(url)).arrayBuffer())
      await new Promise(resolve => buffer.onupdateend = resolve)
    }
    source.addEventListener('sourceopen', async () => {
      buffer = source.addSourceBuffer('video/mp4; codecs="avc1.42E01E"')
      await append('/small.mp4')
      await film.play()
      film.onwaiting = () => console.log('waiting at ' + film.currentTime)
      film.onresize = () => console.log('now ' + film.videoWidth + ' pixels wide')
    }, {once: true})
    async function more() {
      buffer.changeType('video/mp4; codecs="avc1.4D401E"')
      buffer.timestampOffset = 1
      await append('/large.mp4')
      source.endOfStream()
    }
    film.onended = () => console.log('ended')
    film.onerror = () => console.log('error ' + film.error.code + ', and buffered to ' + buffer.buffered.end(0))
    film.src = URL.createObjectURL(source)
    </script>
  # One second each of H.264 in fragmented MP4: red in the baseline profile, and blue in the main one.
  https://stream.test/small.mp4:
    base64: "AAAAHGZ0eXBpc281AAACAGlzbzVpc282bXA0MQAAAsFtb292AAAAbG12aGQAAAAAAAAAAAAAAAAAAAPoAAAAAAABAAABAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAB6HRyYWsAAABcdGtoZAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAEAAAAAAIAAAACAAAAAAAYRtZGlhAAAAIG1kaGQAAAAAAAAAAAAAAAAAACgAAAAAAFXEAAAAAAAtaGRscgAAAAAAAAAAdmlkZQAAAAAAAAAAAAAAAFZpZGVvSGFuZGxlcgAAAAEvbWluZgAAABR2bWhkAAAAAQAAAAAAAAAAAAAAJGRpbmYAAAAcZHJlZgAAAAAAAAABAAAADHVybCAAAAABAAAA73N0YmwAAACjc3RzZAAAAAAAAAABAAAAk2F2YzEAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAIAAgAEgAAABIAAAAAAAAAAEMTGF2YyBsaWJ4MjY0AAAAAAAAAAAAAAAAAAAAAAAAAAAY//8AAAAtYXZjQwFCwAr/4QAVZ0LACtkJbARAAAADAEAAAAUDxImSAQAFaMuDyyAAAAAQcGFzcAAAAAEAAAABAAAAEHN0dHMAAAAAAAAAAAAAABBzdHNjAAAAAAAAAAAAAAAUc3RzegAAAAAAAAAAAAAAAAAAABBzdGNvAAAAAAAAAAAAAAAobXZleAAAACB0cmV4AAAAAAAAAAEAAAABAAAAAAAAAAAAAAAAAAAAPXVkdGEAAAA1bWV0YQAAAAAAAAAhaGRscgAAAAAAAAAAbWRpcmFwcGwAAAAAAAAAAAAAAAAIaWxzdAAAAHxtb29mAAAAEG1maGQAAAAAAAAAAQAAAGR0cmFmAAAAHHRmaGQAAgA4AAAAAQAABAAAAAAaAQEAAAAAABR0ZmR0AQAAAAAAAAAAAAAAAAAALHRydW4AAAIFAAAABQAAAIQCAAAAAAAAGgAAAAoAAAAKAAAACQAAAAkAAABIbWRhdAAAABZliIQP8RigACb7HAAEcGOAAKuUnXXgAAAABkGaOB/lgAAAAAZBmlQH+WAAAAAFQZpgP8sAAAAFQZqAP8sAAAB8bW9vZgAAABBtZmhkAAAAAAAAAAIAAABkdHJhZgAAABx0ZmhkAAIAOAAAAAEAAAQAAAAAGgEBAAAAAAAUdGZkdAEAAAAAAAAAAAAUAAAAACx0cnVuAAACBQAAAAUAAACEAgAAAAAAABoAAAAKAAAACgAAAAkAAAAJAAAASG1kYXQAAAAWZYiCAR8RigACknHAAEjmOAALa0nXXgAAAAZBmjgf5YAAAAAGQZpUB/lgAAAABUGaYDvLAAAABUGagDfL"
  https://stream.test/large.mp4:
    base64: "AAAAHGZ0eXBpc281AAACAGlzbzVpc282bXA0MQAAAsNtb292AAAAbG12aGQAAAAAAAAAAAAAAAAAAAPoAAAAAAABAAABAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAACAAAB6nRyYWsAAABcdGtoZAAAAAMAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAEAAAAAAQAAAADAAAAAAAYZtZGlhAAAAIG1kaGQAAAAAAAAAAAAAAAAAACgAAAAAAFXEAAAAAAAtaGRscgAAAAAAAAAAdmlkZQAAAAAAAAAAAAAAAFZpZGVvSGFuZGxlcgAAAAExbWluZgAAABR2bWhkAAAAAQAAAAAAAAAAAAAAJGRpbmYAAAAcZHJlZgAAAAAAAAABAAAADHVybCAAAAABAAAA8XN0YmwAAAClc3RzZAAAAAAAAAABAAAAlWF2YzEAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAQAAwAEgAAABIAAAAAAAAAAEMTGF2YyBsaWJ4MjY0AAAAAAAAAAAAAAAAAAAAAAAAAAAY//8AAAAvYXZjQwFNQAr/4QAXZ01ACtkEewEQAAADABAAAAMBQPEiZIABAAVo68PLIAAAABBwYXNwAAAAAQAAAAEAAAAQc3R0cwAAAAAAAAAAAAAAEHN0c2MAAAAAAAAAAAAAABRzdHN6AAAAAAAAAAAAAAAAAAAAEHN0Y28AAAAAAAAAAAAAAChtdmV4AAAAIHRyZXgAAAAAAAAAAQAAAAEAAAAAAAAAAAAAAAAAAAA9dWR0YQAAADVtZXRhAAAAAAAAACFoZGxyAAAAAAAAAABtZGlyYXBwbAAAAAAAAAAAAAAAAAhpbHN0AAAAfG1vb2YAAAAQbWZoZAAAAAAAAAABAAAAZHRyYWYAAAAcdGZoZAACADgAAAABAAAEAAAAACYBAQAAAAAAFHRmZHQBAAAAAAAAAAAAAAAAAAAsdHJ1bgAAAgUAAAAFAAAAhAIAAAAAAAAmAAAADQAAABEAAAASAAAAEgAAAHBtZGF0AAAAImWIhA///uZ1+BTY8h6SxAYgqcKxVynnAWznTQ4fVSgMZ3MAAAAJQZo7EP/+qdOgAAAADUGaTwhkymEP//6p06EAAAAOQZpyeEPJlMCH//6p06AAAAAOQZqSeEPJlMCH//6p06EAAAB8bW9vZgAAABBtZmhkAAAAAAAAAAIAAABkdHJhZgAAABx0ZmhkAAIAOAAAAAEAAAQAAAAAJwEBAAAAAAAUdGZkdAEAAAAAAAAAAAAUAAAAACx0cnVuAAACBQAAAAUAAACEAgAAAAAAACcAAAANAAAAEQAAABIAAAASAAAAcW1kYXQAAAAjZYiCAR/+5+P8Cm18xHE6dhj699bXcqLo1x7YozakvH3bhPkAAAAJQZo7EP/+qdOhAAAADUGaTwhkymEP//6p06EAAAAOQZpyeEPJlMCHf/6p06AAAAAOQZqSeEPJlMCG//6n7kA="
steps:
  - open: https://stream.test/
    note: The page fetches one second of film and appends it. The renderer finds its frames, and a player starts in the media service.
    expect: {events: [AppendBuffer, Player.SetExtent, Player.WriteSamples]}
  - wait: 1000
    note: The player comes to the last frame.
    predict:
      question: Has the film ended?
      answer: No. Only the page knows whether more will come, so the player stops its clock and waits.
    expect: {console: ["waiting at 1"], events: [WaitingForData]}
  - click: "#more"
    note: The page announces another profile with `changeType`, and appends larger pictures behind the first.
    predict:
      question: Does the element need a new player for them?
      answer: No. The first new frame carries its format, and the same player changes its decoder there.
    expect: {console: ["now 64 pixels wide"], events: [ChangeType, PlayerClient.DidResize]}
  - wait: 1000
    note: This time the page has ended the stream.
    expect: {console: ["ended"]}
  - kill: media
    note: The player dies with its process.
    predict:
      question: Are the appended frames lost?
      answer: No, they lie in the renderer. But an element that has failed takes no more, so the page must begin again with a new source.
    expect: {console: ["error 3, and buffered to 2"]}
