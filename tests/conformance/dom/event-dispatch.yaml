title: An event is captured, reaches its target and bubbles
about: Microtasks run between the listeners of a real click, but not between those of a script's.
web:
  https://a.test/: |
    <div id="outer" onclick="log(`attribute ${id} ${this === outer} ${event.eventPhase} ${typeof body} ${getElementById('b').id} ${typeof remove}`)"><button id="b">Press</button></div>
    <script>
      const log = text => console.log(`a: ${text}`);
      b.addEventListener('click', e => { log(`target ${e.isTrusted} ${e.constructor.name} ${window.event === e}`); queueMicrotask(() => log('microtask')); });
      b.addEventListener('click', {handleEvent: e => log(`object capture ${e.eventPhase}`)}, true);
      b.addEventListener('click', () => { throw new Error(); }, {once: true});
      addEventListener('click', e => log(`window ${e.composedPath().length}`), {capture: true});
      addEventListener('error', () => log('error'));
    </script>
steps:
  - open: https://a.test/
  - click: button
  - eval: b.click()
  - eval: |
      const target = new EventTarget(), stop = new AbortController(), twice = () => log('added twice');
      target.addEventListener('x', twice);
      target.addEventListener('x', twice);
      target.addEventListener('x', e => { e.preventDefault(); log(`passive ${e.defaultPrevented}`); stop.abort(); }, {passive: true});
      target.addEventListener('x', () => log('aborted'), {signal: stop.signal});
      target.addEventListener('x', e => { e.preventDefault(); e.stopImmediatePropagation(); log(e.detail); });
      target.addEventListener('x', () => log('stopped'));
      log(`${target.dispatchEvent(new CustomEvent('x', {cancelable: true, detail: 7}))} ${stop.signal.reason.name}`);
      b.onfocus = b.onblur = e => log(`${e.type} ${document.activeElement.tagName}`);
      b.blur();
      b.focus();
