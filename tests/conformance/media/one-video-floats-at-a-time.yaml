title: Picture-in-picture takes a gesture, a picture and the policy, and has one window
web:
  https://a.test/: |
    <!doctype html>
    <video id=one src=/film.mp4></video><video id=two src=/film.mp4></video><video id=empty></video>
    <button onclick="float(one)">Float</button>
    <iframe name=f src=https://b.test/ allow="picture-in-picture 'none'"></iframe>
    <script>
      const refused = error => console.log(`refused: ${error.name} ${error.message}`);
      const float = video => video.requestPictureInPicture().then(shown => console.log(`floats: ${video.id} ${shown.width > 0}`), refused);
      for (const type of ['enterpictureinpicture', 'leavepictureinpicture']) addEventListener(type, ({target, pictureInPictureWindow}) =>
        console.log(`event: ${type} ${target.id} ${document.pictureInPictureElement?.id} ${target.matches(':picture-in-picture')} ${pictureInPictureWindow.width > 0}`));
    </script>
  https://b.test/: <video id=inner></video>
  https://a.test/film.mp4:
    base64: "AAAAEGZ0eXBpc29tAAAAAAAAAXFtb292AAABQXRyYWsAAAAYdGtoZAAAAAMAAAAAAAAAAAAAAAEAAAEhbWRpYQAAACBtZGhkAAAAAAAAAAAAAAAAAAAAAgAAAAAAAAAAAAAAIWhkbHIAAAAAAAAAAHZpZGUAAAAAAAAAAAAAAAAAAAAA2G1pbmYAAADQc3RibAAAAIRzdHNkAAAAAAAAAAEAAAB0YXZjMQAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAABAADAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAB5hdmNDAUIAKP/hAAdnQgAorQjiAQAEaM44gAAAABBzdHRzAAAAAAAAAAAAAAAQc3RzYwAAAAAAAAAAAAAAFHN0c3oAAAAAAAAAAAAAAAAAAAAQc3RjbwAAAAAAAAAAAAAAKG12ZXgAAAAgdHJleAAAAAAAAAABAAAAAQAAAAEAAAAAAAAAAAAAAEhtb29mAAAAEG1maGQAAAAAAAAAAQAAADB0cmFmAAAAEHRmaGQAAgAAAAAAAQAAABh0cnVuAAACAQAAAAEAAABQAAAAUQAAAFltZGF0AAAATWW4IA0MYoAAhf///HAAED+OAAId3/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/4AAAASG1vb2YAAAAQbWZoZAAAAAAAAAACAAAAMHRyYWYAAAAQdGZoZAACAAAAAAABAAAAGHRydW4AAAIBAAAAAQAAAFAAAABRAAAAWW1kYXQAAABNZbggDQxigACBd//8cAAQl44AAhj/8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/gAAABIbW9vZgAAABBtZmhkAAAAAAAAAAMAAAAwdHJhZgAAABB0ZmhkAAIAAAAAAAEAAAAYdHJ1bgAAAgEAAAABAAAAUAAAAFEAAABZbWRhdAAAAE1luCANDGKAAIx///xwABDujgACAP/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f+AAAAEhtb29mAAAAEG1maGQAAAAAAAAABAAAADB0cmFmAAAAEHRmaGQAAgAAAAAAAQAAABh0cnVuAAACAQAAAAEAAABQAAAAUQAAAFltZGF0AAAATWW4IA0MYoAAi3f//HAAEO+OAAIA3/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/wx///X/DH//9f8Mf//1/4"
steps:
  - open: https://a.test/
  - eval: "console.log('enabled: ' + document.pictureInPictureEnabled); float(empty); float(one); document.exitPictureInPicture().catch(refused)"
  - click: button
  - eval: float(one)
  - eval: float(two)
  - eval: "document.exitPictureInPicture().then(() => console.log('left: ' + document.pictureInPictureElement))"
  - click: button
  - eval: one.disablePictureInPicture = true
  - click: button
  - eval: "inner.requestPictureInPicture().catch(error => console.log('policy: ' + error.name + ' ' + document.pictureInPictureEnabled))"
    frame: f
