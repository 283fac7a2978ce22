title: The opener leaves its group by the address bar, and comes back
web:
  https://a.test/: |
    <button id="open" onclick="window.open('https://b.test/')">Open</button>
    <script>onmessage = e => console.log('a: got ' + e.data)</script>
  https://b.test/: |
    <script>
      function look() {
        console.log(`b: opener ${!!opener}, closed ${opener?.closed}`);
        opener?.postMessage('hello', '*');
      }
    </script>
  https://c.test/: "<script>onmessage = e => console.log('c: got ' + e.data)</script>"
steps:
  - open: https://a.test/
  - click: "#open"
  - navigate: https://c.test/
  - eval: look()
    tab: 2
  - back
  - eval: look()
    tab: 2
