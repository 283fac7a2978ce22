title: Old attributes give a table borders and padding
about: The attributes border, cellpadding and align stand for CSS.
web:
  https://a.test/: |
    <!doctype html>
    <table border="4" cellpadding="6" align="center"><tr><td><div style="width: 50px; height: 20px"></div></td></tr></table>
    <table border><tr><td valign="bottom" height="60"><div style="width: 50px; height: 20px"></div></td></tr></table>
    <table border="0"><tr><td><div style="width: 50px; height: 20px"></div></td></tr></table>
steps:
  - open: https://a.test/
  - eval: |
      for (const each of document.querySelectorAll('table, td, div')) {
        const box = each.getBoundingClientRect()
        console.log(['a:', each.localName, box.x, box.y, box.width, box.height].join(' '))
      }
