title: History restores frames inside frames, but not those that a script made
web:
  https://a.test/: |
    <iframe name="outer" src="https://b.test/outer" width="500" height="300"></iframe>
    <script>
      addEventListener('unload', () => {});
      document.body.append(Object.assign(document.createElement('iframe'), {name: 'made', src: 'https://c.test/1'}));
    </script>
  https://b.test/outer: <iframe name="inner" src="https://c.test/1"></iframe>
  https://c.test/1: <a id="next" href="/2">Next</a>
  https://c.test/2: <p>Two
  https://d.test/: <p>D
steps:
  - open: https://a.test/
  - click: "#next"
    frame: inner
  - click: "#next"
    frame: made
  - navigate: https://d.test/
  - back
  - back
  - back
