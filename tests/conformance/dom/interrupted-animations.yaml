title: A transition says that it runs, and an interrupted one that it is cancelled
about: Also the older names of events, and the select event.
web:
  https://a.test/: |
    <!doctype html><style>
      @keyframes fade { to { opacity: 0 } }
      #slow { transition: opacity 600s } #quick { transition: opacity 20ms } .playing { animation: fade 600s }
    </style>
    <p id=slow>Slow<p id=quick>Quick<p id=moving>Moving<div id=outer><p id=inner>Inner</div><input id=field value=text>
    <script>
      const log = event => console.log(`${event.target.id}: ${event.type}`);
      for (const type of ['transitionrun', 'transitionstart', 'transitioncancel', 'webkitTransitionEnd', 'animationstart', 'animationcancel', 'select']) {
        document.addEventListener(type, log);
      }
      const interrupt = (element, type, edit) => element.addEventListener(type, edit, {once: true});
      interrupt(slow, 'transitionstart', () => slow.style.transition = 'none');
      interrupt(moving, 'animationstart', () => moving.className = '');
      interrupt(inner, 'animationstart', () => outer.hidden = true);
    </script>
steps:
  - open: https://a.test/
  - eval: |
      slow.offsetTop;
      slow.style.opacity = quick.style.opacity = 0;
      moving.className = inner.className = 'playing';
  - eval: field.setSelectionRange(1, 2); field.select()
  - eval: field.select()
