title: Incognito blocks third-party cookies, which an ordinary tab allows
web:
  https://a.test/: <iframe src="https://b.test/frame"></iframe>
  https://b.test/:
    headers: {Set-Cookie: id=1; Secure; SameSite=None}
    body: <p>b
  https://b.test/frame: |
    <script>
    document.cookie = "plain=1; Secure; SameSite=None";
    document.cookie = "chip=1; Secure; SameSite=None; Partitioned";
    document.hasStorageAccess().then(has => console.log(`frame: ${has} ${document.cookie}`));
    </script>
steps:
  - open: https://b.test/
  - navigate: https://a.test/
  - open: https://b.test/
    private: true
  - navigate: https://a.test/
