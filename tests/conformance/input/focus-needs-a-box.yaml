title: Focus needs a box, and Tab goes on from a removed element
about: A script cannot focus what is not rendered. When the focused element is removed, Tab starts from the gap that it leaves.
web:
  https://a.test/: |
    <!doctype html>
    <input id="first"><p><input id="a"></p> <p id="row"><input id="b"><input id="c"></p> <input id="d"><input id="e"><input id="f">
    <input id="none" hidden><input id="unseen" style="visibility:hidden"><p inert><input id="off"></p>
    <details><summary>More</summary><input id="closed_away"></details>
    <canvas><input id="fallback"></canvas><svg><g id="drawn" tabindex="0"><rect width="9" height="9"/></g></svg>
    <script>addEventListener('focusin', e => console.log('a: ' + e.target.id))</script>
steps:
  - open: https://a.test/
  - click: "#first"
  - eval: for (const each of [none, unseen, off, closed_away, fallback, drawn]) each.focus()
  - eval: none.hidden = false; none.focus()
  - eval: b.focus(); row.remove()
  - press: Tab
  - eval: e.focus(); e.remove(); d.remove()
  - press: Shift+Tab
  - eval: a.remove()
  - press: Tab
