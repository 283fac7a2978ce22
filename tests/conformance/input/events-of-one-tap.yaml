title: A tap gives pointer and touch events, and then those of a mouse unless the page cancels
web:
  https://a.test/: |
    <!doctype html>
    <style>body { margin: 0 } div { height: 100px; width: 200px }</style>
    <div id=plain></div><div id=start></div><div id=end></div><div id=pointer></div>
    <script>
      const types = `pointerover pointerenter pointerdown gotpointercapture pointermove pointerup lostpointercapture pointerout pointerleave
        touchstart touchend mouseover mouseenter mousemove mousedown mouseup click`.split(/\s+/);
      for (const div of document.querySelectorAll('div')) for (const type of types) div.addEventListener(type, event => {
        if (div == plain) console.log('seen: ' + [type, event.cancelable, event.pointerType, event.pointerId, event.isPrimary, event.button, event.buttons,
          event.detail, event.clientX, event.touches?.length, event.changedTouches?.[0].pageY, navigator.userActivation.hasBeenActive].join(' '));
        else console.log('seen: ' + type);
      });
      start.addEventListener('touchstart', event => event.preventDefault());
      end.addEventListener('touchend', event => event.preventDefault());
      pointer.addEventListener('pointerdown', event => event.preventDefault());
    </script>
steps:
  - open: https://a.test/
  - tap: "#plain"
  - tap: "#start"
  - tap: "#end"
  - tap: "#pointer"
