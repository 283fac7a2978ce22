title: A swipe scrolls and cancels the pointer, unless touch-action or a listener keeps it for the page
viewport: {width: 800, height: 600}
web:
  https://a.test/: |
    <!doctype html>
    <style>
      body { margin: 0; height: 3000px }
      body > * { position: fixed; top: 0; width: 100px; height: 600px; border: 0 }
      p { height: 2000px; margin: 0 }
    </style>
    <div id=auto style="left: 0"></div>
    <div id=none style="left: 100px; touch-action: none"><p style="height: 600px"></div>
    <div id=across style="left: 200px; touch-action: pan-x pinch-zoom"></div>
    <div id=down style="left: 300px; touch-action: pan-down"></div>
    <div id=cancels style="left: 400px"></div>
    <div id=outer style="left: 500px; touch-action: none"><div id=inner style="height: 600px; overflow: auto"><p></div></div>
    <iframe name=f style="left: 600px" src="https://b.test/"></iframe>
    <script>
      let seen = new Set;
      for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel', 'pointerleave', 'touchend', 'touchcancel', 'click'])
        addEventListener(type, () => seen.add(type));
      addEventListener('touchmove', event => seen.add('touchmove ' + event.cancelable));
      cancels.addEventListener('touchmove', event => event.preventDefault());
      function tell() { console.log('seen: ' + [...seen].join(), Math.round(scrollY), Math.round(inner.scrollTop)); seen.clear() }
      for (const value of ['pinch-zoom pan-y pan-left', 'pan-x pan-left', 'none pan-x', 'manipulation']) {
        document.head.style.touchAction = '';
        document.head.style.touchAction = value;
        console.log('value: ' + getComputedStyle(document.head).touchAction);
      }
    </script>
  https://b.test/: <!doctype html><p>Nothing to scroll
steps:
  - open: https://a.test/
  - {swipe: up, over: "#auto"}
  - eval: tell()
  - {swipe: up, over: "#none"}
  - eval: tell()
  - {swipe: up, over: "#across"}
  - eval: tell()
  - {swipe: down, by: 100, over: "#down"}
  - eval: tell()
  - {swipe: up, by: 100, over: "#down"}
  - eval: tell()
  - {swipe: up, over: "#cancels"}
  - eval: tell()
  - {swipe: up, over: "#outer"}
  - eval: tell()
  - {swipe: up, frame: f}
  - eval: tell()
  - {swipe: up, by: 10, over: "#auto"}
  - eval: tell()
