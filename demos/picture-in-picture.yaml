title: Picture-in-picture
about: >-
  A video can leave its page for a small window above all others. How much does it still need the page
  then?
exercise: >-
  Kill `gpu` in the last step, in place of the renderer. Why does the window survive that?
viewport: {width: 640, height: 400}
web:
  https://films.test/: |
    <body style="font-family: sans-serif; background: #eef3fb"><h1>Four colours</h1>
    <video id="film" src="/film.mp4" width="240" loop muted></video>
    <p><button id="float" onclick="film.play(); float()">Float</button>
    <script>
      const float = () => film.requestPictureInPicture().catch(error => console.log(error.name));
      film.onenterpictureinpicture = event => console.log('floats, ' + event.pictureInPictureWindow.width + ' px wide');
    </script>
  https://news.test/: <body style="font-family:sans-serif"><h1>The news</h1>
  # Red, green, blue and yellow in H.264.
  https://films.test/film.mp4:
    base64: "AAAAEGZ0eXBpc29tAAAAAAAAAXFtb292AAABQXRyYWsAAAAYdGtoZAAAAAMAAAAAAAAAAAAAAAEAAAEhbWRpYQAAACBtZGhkAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAIWhkbHIAAAAAAAAAAHZpZGUAAAAAAAAAAAAAAAAAAAAA2G1pbmYAAADQc3RibAAAAIRzdHNkAAAAAAAAAAEAAAB0YXZjMQAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB5hdmNDAUIAKP/hAAdnQgAorQjiAQAEaM44gAAAABBzdHRzAAAAAAAAAAAAAAAQc3RzYwAAAAAAAAAAAAAAFHN0c3oAAAAAAAAAAAAAAAAAAAAQc3RjbwAAAAAAAAAAAAAAKG12ZXgAAAAgdHJleAAAAAAAAAABAAAAAQAAAAEAAAAAAAAAAAAAAEhtb29mAAAAEG1maGQAAAAAAAAAAQAAADB0cmFmAAAAEHRmaGQAAgAAAAAAAQAAABh0cnVuAAACAQAAAAEAAABQAAAAUQAAAFltZGF0AAAATWW4IA0MYoAAhf///HAAED+OAAId3/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/4AAAASG1vb2YAAAAQbWZoZAAAAAAAAAACAAAAMHRyYWYAAAAQdGZoZAACAAAAAAABAAAAGHRydW4AAAIBAAAAAQAAAFAAAABRAAAAWW1kYXQAAABNZbggDQxigACBd//8cAAQl44AAhj/8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/gAAABIbW9vZgAAABBtZmhkAAAAAAAAAAMAAAAwdHJhZgAAABB0ZmhkAAIAAAAAAAEAAAAYdHJ1bgAAAgEAAAABAAAAUAAAAFEAAABZbWRhdAAAAE1luCANDGKAAIx///xwABDujgACAP/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f+AAAAEhtb29mAAAAEG1maGQAAAAAAAAABAAAADB0cmFmAAAAEHRmaGQAAgAAAAAAAQAAABh0cnVuAAACAQAAAAEAAABQAAAAUQAAAFltZGF0AAAATWW4IA0MYoAAi3f//HAAEO+OAAIA3/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/4"
steps:
  - open: https://films.test/
    note: The page's frame has only a hole for the video, which names the player's surface.
  - eval: float()
    note: A window above all others could pose as anything, so a script alone cannot open it.
    expect: {console: [NotAllowedError]}
  - click: "#float"
    note: With a click it can. The browser tells the GPU process to draw that surface in a corner.
    expect: {console: ["floats, 133 px wide"], events: [PictureInPicture]}
  - open: https://news.test/
    predict:
      question: A tab in the background makes no frames. Does the video go on?
      answer: >-
        Yes. The window shows the player's surface, whose pictures go from the media service straight to the GPU
        process, and never through the page's compositor.
    expect: {events: [DidStopLoading, MediaSurface.Present]}
  - kill:
    tab: 1
    predict:
      question: The renderer never had the pictures. Does the window outlive it?
      answer: No. The renderer owns the element and feeds the player, so the browser closes the window.
    expect: {events: [PictureInPicture]}
