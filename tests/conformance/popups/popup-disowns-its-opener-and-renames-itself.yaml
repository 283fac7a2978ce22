title: A popup disowns its opener and renames itself
about: Both changes reach the opener's process. The new name finds the window again, with no new tab and no click.
web:
  https://a.test/: |
    <button id="open" onclick="window.popup = window.open('https://b.test/', 'first')">Open</button>
  https://b.test/: <p>Popup
  https://b.test/two: "<script>console.log(`two: named ${name}, has opener ${opener !== null}`)</script>"
steps:
  - open: https://a.test/
  - click: "#open"
  - eval: window.name = 'second'
    tab: 2
  - eval: |
      console.log('opener: found ' + (window.open('https://b.test/two', 'second') === popup))
  - eval: opener = null
    tab: 2
  - eval: |
      console.log('opener: its opener is ' + popup.opener)
