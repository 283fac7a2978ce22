title: A table numbers its rows head first, and a walker skips what its filter rejects
web:
  https://a.test/: |
    <table id="t"><tfoot><tr><td>foot</tfoot><tr><td>body<thead><tr><th>head</table>
    <div id="d">1<p>2<b>3</b></p><!--4--><i>5</i></div>
    <script>
      const log = text => console.log(`a: ${text}`);
      t.insertRow(1).insertCell().append('new');
      log([...t.rows].map(row => row.cells[0].textContent));
      const empty = document.createElement('table');
      empty.insertRow();
      log(empty.innerHTML);
      const walk = (...options) => { const walker = document.createTreeWalker(d, ...options), seen = []; while (walker.nextNode()) seen.push(walker.currentNode.nodeName); log(seen); };
      walk();
      walk(NodeFilter.SHOW_TEXT | NodeFilter.SHOW_COMMENT);
      walk(NodeFilter.SHOW_ELEMENT, node => node.localName === 'p' ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_ACCEPT);
      log([(function () { return this; })() === window, (function () { return () => this; })()() === window]);
    </script>
steps:
  - open: https://a.test/
