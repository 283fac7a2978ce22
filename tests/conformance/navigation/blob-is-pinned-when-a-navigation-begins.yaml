title: A navigation keeps the blob that its URL named when it began
about: Revoking the URL afterwards changes nothing for a frame or a popup. Revoking it before does.
web:
  https://a.test/: <button>Open</button>
steps:
  - open: https://a.test/
  - eval: |
      window.blobUrl = (name) => URL.createObjectURL(new Blob([`<script>console.log("${name}: loaded")<\/script>`], {type: 'text/html'}));
      const frame = document.createElement('iframe');
      frame.src = blobUrl('frame');
      document.body.append(frame);
      URL.revokeObjectURL(frame.src);
  - eval: |
      const late = document.createElement('iframe');
      late.src = blobUrl('revoked');
      URL.revokeObjectURL(late.src);
      document.body.append(late);
  - eval: |
      document.querySelector('button').onclick = () => {
        const url = blobUrl('popup');
        open(url);
        URL.revokeObjectURL(url);
      };
  - click: button
