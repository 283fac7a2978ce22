title: Nodes move, clone and compare as the DOM standard says
web:
  https://a.test/: |
    <!doctype html><div id="r"><p id="p">one<b>two</b></p><!--c--><i></i></div>
    <script>
      const t = (name, run) => { try { console.log(`a: ${name} ${run()}`); } catch (e) { console.log(`a: ${name} ${e.name} ${e.code}`); } };
      const make = name => document.createElement(name), live = r.childNodes, kids = r.children;
      t('live', () => { r.append('x', make('u')); return [live.length, kids.length, r.lastElementChild.tagName, kids.p === p, live[9], live.item(9)]; });
      t('before', () => { p.before(r.lastChild, 'y'); p.after(p.nextSibling.nextSibling); return r.innerHTML; });
      t('replace', () => { r.firstChild.replaceWith('a', make('s')); r.replaceChild(p, r.firstChild); return r.innerHTML; });
      t('cycle', () => p.appendChild(r));
      t('not a child', () => p.removeChild(r));
      t('not a node', () => p.appendChild({}));
      t('second root', () => document.append(make('p')));
      t('text in text', () => p.firstChild.appendChild(make('p')));
      t('bad name', () => make('a b'));
      t('position', () => [r.compareDocumentPosition(p), p.compareDocumentPosition(r), p.compareDocumentPosition(r.lastChild), r.lastChild.compareDocumentPosition(p)]);
      t('clone', () => [r.cloneNode(true).isEqualNode(r), r.cloneNode().outerHTML, r.cloneNode().isConnected]);
      t('split', () => { p.firstChild.splitText(1); const n = p.childNodes.length; p.normalize(); return [n, p.childNodes.length, p.textContent]; });
      t('fragment', () => { const f = new DocumentFragment(); f.append(new Text('1'), new Comment('2')); p.replaceChildren(f); return [p.innerHTML, f.childNodes.length]; });
      t('ids', () => { const twin = make('p'); twin.id = 'r'; document.body.prepend(twin); const found = document.getElementById('r').tagName; twin.id = ''; return [found, document.getElementById('r').tagName]; });
      t('adopt', () => { const other = document.implementation.createHTMLDocument('T'); const e = make('b'); other.body.append(e); return [e.ownerDocument === other, other.title, other.defaultView, other.URL]; });
      t('attributes', () => { p.setAttribute('Data-Long-Name', 1); p.dataset.otherName = 2; p.toggleAttribute('hidden'); delete p.dataset.longName; return [p.getAttributeNames(), p.hidden, p.attributes[1].value, p.attributes.id.value, JSON.stringify(p.dataset)]; });
      t('classes', () => { p.className = ' a b a '; p.classList.toggle('c'); p.classList.replace('a', 'd'); return [p.className, [...p.classList], p.classList.contains('b')]; });
      t('empty class', () => p.classList.add(''));
      t('markup', () => { p.innerHTML = '<table>x<td a="&quot;&">1&nbsp;&lt;<br></table><svg viewbox="0"><foreignobject/></svg><style>a>b</style>'; return p.innerHTML; });
      t('context', () => { const row = make('tr'); row.innerHTML = '<td>1<td>2'; row.firstChild.outerHTML = '<th>3'; return row.outerHTML; });
      t('misnested', () => { p.innerHTML = '<b>1<div>2</b>3</div>'; return p.innerHTML; });
      t('title', () => { document.title = ' a   b '; return [document.title, document.head.innerHTML]; });
      t('link', () => { const a = make('a'); const blank = a.protocol; a.href = '../x?y#z'; a.hostname = 'b.test'; return [blank, a, a.origin, a.search]; });
    </script>
steps:
  - open: https://a.test/
