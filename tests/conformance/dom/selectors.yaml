title: Selectors match in document order, and a bad one throws
web:
  https://a.test/: |
    <!doctype html>
    <ul id="u" lang="en-GB"><li id="1" class="a b" title="x-y z"><a id="l" href="/"></a><li id="2"><li id="3" class="B">.<li id="4"><b id="b:c"></b></ul>
    <form id="f"><input id="c" type="CHECKBOX" checked><input id="d" disabled required><select id="s"><option id="o">1<option id="q">2</select></form>
    <script>
      for (const selector of ['li', 'LI.a.b', '.b', 'ul > li + li', '.a ~ :empty', 'li:nth-child(odd)', 'li:nth-last-child(-n + 2)',
          'li:nth-child(2 of :not(.a))', 'li:first-child, li:last-of-type', 'li > :only-child', '[title|=x]', '[title~="z"]', '[title^=X i]',
          '[title$=""]', '[type=checkbox]', '#b\\:c', '#\\31 ', 'li:has(> a, b)', 'li:has(+ .B)', ':is(a, !, b)', 'li:not(.a, :empty)', ':link',
          ':checked', 'input:enabled', ':required', 'a:lang(en)', 'li::before', ':root > body > ul', 'body ul b', '[id=u',
          '', 'li >', '#1', 'li:nope', 'a,', '[a=]', 'li..a']) {
        try { console.log(`a: ${selector} => ${[...document.querySelectorAll(selector)].map(e => e.id)}`); } catch (e) { console.log(`a: ${selector} => ${e.name}`); }
      }
      console.log(`a: ${u.querySelectorAll(':scope > *').length} ${u.querySelector('body a').id} ${l.closest('ul, li').id} ${l.matches('ul a')}`);
    </script>
steps:
  - open: https://a.test/
