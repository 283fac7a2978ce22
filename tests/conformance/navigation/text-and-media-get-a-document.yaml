title: Text, an image and a sound each get a document around them
about: It has no doctype and no quirks. The image is made of the response itself, while the player asks for its URL again.
web:
  https://a.test/: |
    <iframe id="frame"></iframe>
    <script>
      frame.onload = () => {
        const shown = frame.contentDocument, only = shown.body.firstChild;
        console.log("a:", shown.contentType, shown.compatMode, shown.doctype, shown.body.childNodes.length, only.localName, only.naturalWidth);
      };
    </script>
  https://a.test/notes.txt: <b>plain
  https://a.test/dot.png:
    base64: iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==
  https://a.test/quiet.wav:
    base64: UklGRiQAAABXQVZFZm10IBAAAAABAAEARKwAAIhYAQACABAAZGF0YQAAAAA=
steps:
  - open: https://a.test/
  - eval: frame.src = "/notes.txt"
  - eval: frame.src = "/dot.png"
  - eval: frame.src = "/quiet.wav"
