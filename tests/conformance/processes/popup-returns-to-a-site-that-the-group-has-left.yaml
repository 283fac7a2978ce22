title: A popup goes to a site whose only frame in the group was removed
web:
  https://b.test/: <p>B
  https://a.test/: <iframe src="https://b.test/"></iframe> <button id="open" onclick="window.open('https://b.test/')">Open</button>
steps:
  - open: https://b.test/
  - open: https://a.test/
  - eval: document.querySelector('iframe').remove()
  - click: "#open"
