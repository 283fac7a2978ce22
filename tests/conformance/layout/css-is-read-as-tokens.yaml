title: Sheets, values and selectors are cut into the same tokens, and nesting works on them
web:
  https://a.test/: |
    <!doctype html>
    <style><!--
      #a { [title="R&D"] { order: 1 } }
      #b { i\&j, .x\&y { order: 2 } }
      #c, .never { > p { order: 3 } }
      .c > p.one { order: 30 }
      .d { .outer & { order: 4 } &.on::before { content: "&" } }
      .e { + .f { & > b { order: 5 } } }
      .g { --image: url(data:image/png;a/*b); order: 6 }
      .h { content: "unclosed
      ; order: 7 }
      .i { ord\65r: 8; displ\61y: bl\6f ck }
      .j/**/.k { order: /* ; } */ 9 }
      .md\:wide { order: 10 }
      .l { @media (min-width: 1px) { :is(&) > b { order: 11 } } }
      .m { width: calc(1px; order: 1); order: 12 }
      & .n { order: 13 }
      .o:BEFORE { content: "o" }
    --></style>
    <div id=a><p title="R&D" data-t></p></div>
    <div id=b><p class="x&y" data-t></p></div>
    <div id=c class=c><p class=one data-t></p></div>
    <div class=outer><p class="d on" data-t></p></div>
    <p class=e></p><p class=f><b data-t></b></p>
    <p class=g data-t></p><p class=h data-t></p><span class=i data-t></span><p class="j k" data-t></p>
    <p class="md:wide" data-t></p><p class=l><b data-t></b></p><p class=m data-t></p><p class=n data-t></p><p class=o></p>
    <ul><li id=1st><li><li><li><li></ul>
    <script>
    const log = (...values) => console.log('a: ' + values.join(' | '))
    const one = selector => document.querySelector(selector)
    log(...[...document.querySelectorAll('[data-t]')].map(each => getComputedStyle(each).order))
    log(getComputedStyle(one('.i')).display, getComputedStyle(one('.d'), '::before').content, getComputedStyle(one('.o'), '::before').content)
    const count = selector => { try { return document.querySelectorAll(selector).length } catch (error) { return error.name } }
    log(...['2n+1', '2n - 1', '-n+2', ' even ', '+3', '2n-1 of li', 'N', '2 n', '1.5', '', '2n+', '+ n'].map(n => count(`li:nth-child(${n})`)))
    log(...['#1st', '#\\31 st', '*|li', '[title="R&D"', '[title=r\\26 d i]', '[title ~ = a]', '. a', 'l/**/i', 'ul/**/>li', ':is(li, $, [a=")"])', ':is(:not(a, $), li)', '& li', 'li)', '.-', ''].map(count))
    const style = one('.o').style
    style.content = '"a\\a b\\"c"'
    style.setProperty('animation-name', 'x\\;y')
    log(one('.o').getAttribute('style'), style.length)
    </script>
steps:
  - open: https://a.test/
