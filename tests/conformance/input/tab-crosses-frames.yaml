title: Tab goes into frames and out again, across processes
about: A frame with nothing to focus is a stop itself. A frame that is hidden, or has a negative tabindex, is skipped.
web:
  https://a.test/: |
    <!doctype html><script src="https://a.test/log.js"></script>
    <input id="first"><iframe id="b" src="https://b.test/"></iframe>
    <iframe src="https://c.test/field" hidden></iframe><iframe src="https://c.test/field" tabindex="-1"></iframe>
    <iframe id="empty" src="https://c.test/empty"></iframe><iframe id="same" src="/field"></iframe>
    <iframe id="same-empty" src="/empty"></iframe><input id="last">
  https://b.test/: |
    <!doctype html><script src="https://a.test/log.js"></script>
    <input id="second"><input id="first" tabindex="1"><iframe id="inner" src="https://a.test/field?inner"></iframe>
  https://a.test/field: &field <!doctype html><script src="https://a.test/log.js"></script><input id="field">
  https://a.test/field?inner: *field
  https://c.test/field: *field
  https://a.test/empty: &empty <!doctype html><script src="https://a.test/log.js"></script>
  https://c.test/empty: *empty
  https://a.test/log.js: |
    const label = location.href.slice(8).replace(/\W+/g, '-')
    for (const type of ['focusin', 'focusout']) addEventListener(type, e => console.log(`${label}: ${type} ${e.target.id}`))
    onfocus = onblur = e => self != top && console.log(`${label}: window ${e.type}`)
steps:
  - open: https://a.test/
  - click: "#first"
  - press: Tab
  - press: Tab
  - press: Tab
  - eval: "console.log('a: ' + document.activeElement.id)"
  - press: Tab
  - press: Tab
  - press: Tab
  - press: Tab
  - press: Shift+Tab
  - press: Shift+Tab
  - press: Shift+Tab
  - press: Shift+Tab
  - press: Shift+Tab
  - press: Shift+Tab
  - press: Shift+Tab
