title: A mutation observer gets its records in one microtask
web:
  https://a.test/: |
    <div id="d" title="old"><p>text</p></div>
    <script>
      const log = text => console.log(`a: ${text}`);
      const show = records => records.forEach(r => log([r.type, r.target.nodeName, r.attributeName, r.oldValue, r.addedNodes.length, r.removedNodes.length, r.previousSibling?.nodeName]));
      const observer = new MutationObserver(show);
      observer.observe(d, {subtree: true, childList: true, characterDataOldValue: true, attributeOldValue: true, attributeFilter: ['title']});
      Promise.resolve().then(() => log('earlier microtask'));
      d.title = 'new';
      d.lang = 'en';
      d.firstChild.firstChild.data = 'other';
      d.append('a', 'b');
      d.lastChild.remove();
      d.replaceChild(document.createElement('i'), d.lastChild);
      d.innerHTML = '<b></b><b></b><b></b>';
      Promise.resolve().then(() => log('later microtask'));
    </script>
    <script>
      new MutationObserver(records => records.some(r => r.addedNodes[0].id === 'late') && log('parser added it'))
        .observe(document.body, {childList: true});
      d.title = 'taken';
      log(observer.takeRecords().length);
    </script>
    <p id="late"></p>
    <script>log('next script')</script>
steps:
  - open: https://a.test/
