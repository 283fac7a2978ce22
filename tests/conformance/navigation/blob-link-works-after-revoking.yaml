title: A blob link works even if its URL is revoked at once
about: The blob is looked up when the link is clicked, and the page made from it has its creator's origin.
web:
  https://a.test/: <p>Page
steps:
  - open: https://a.test/
  - eval: |
      const link = document.createElement('a');
      link.href = URL.createObjectURL(new Blob(['<script>console.log("blob: " + origin)<\/script>'], {type: 'text/html'}));
      link.click();
      URL.revokeObjectURL(link.href);
