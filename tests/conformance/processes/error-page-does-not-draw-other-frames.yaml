title: Whether a frame joins a process that holds only its site's error page
web:
  https://a.test/: <iframe src="https://b.test/denied"></iframe>
  https://c.test/: <iframe src="https://b.test/"></iframe>
  https://b.test/denied: {headers: {X-Frame-Options: DENY}, body: Denied}
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - open: https://c.test/
