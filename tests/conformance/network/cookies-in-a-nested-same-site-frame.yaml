title: A frame of the top site inside another site's frame counts as cross-site
about: Every ancestor must be same-site. Such a frame also has a Partitioned jar of its own, and can set only SameSite=None cookies.
web:
  https://a.test/:
    headers: {Set-Cookie: [lax=1, none=1; SameSite=None; Secure, chips=1; SameSite=None; Secure; Partitioned]}
    body: <iframe src="https://b.test/"></iframe><iframe src="https://www.a.test/direct"></iframe>
  https://b.test/: <iframe src="https://a.test/inner"></iframe>
  https://www.a.test/direct: "<script>fetch('https://a.test/api', {mode: 'no-cors', credentials: 'include'})</script>"
  https://a.test/inner: |
    <script>
      document.cookie = 'mine=1';
      console.log(`inner: ${document.cookie}`);
    </script>
  https://a.test/api: ok
steps:
  - open: https://a.test/
