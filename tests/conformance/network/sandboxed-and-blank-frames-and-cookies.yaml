title: A sandboxed frame has no cookies of its own, while a blank one shares its parent's
about: Requests from an opaque origin are cross-site, even to the frame's own host.
web:
  https://a.test/dir/page:
    headers: {Set-Cookie: [lax=1, none=1; SameSite=None; Secure]}
    body: |
      <iframe sandbox="allow-scripts" src="/dir/boxed"></iframe>
      <iframe srcdoc="<script>console.log('inline: ' + document.cookie)</script>"></iframe>
      <iframe name="blank"></iframe>
      <script>console.log(`blank: ${frames.blank.document.cookie}`)</script>
  https://a.test/dir/boxed: |
    <script>
      try { document.cookie; } catch (e) { console.log(`boxed: ${e.name}`); }
      fetch('/dir/api', {credentials: 'include'}).catch(e => console.log(`boxed: ${e.name}`));
    </script>
  https://a.test/dir/api: ok
steps:
  - open: https://a.test/dir/page
