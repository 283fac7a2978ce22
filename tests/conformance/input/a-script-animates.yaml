title: A script's animation plays, finishes and is cancelled
about: element.animate takes keyframes in either form, and its effect stays only with a fill.
web:
  https://a.test/: |
    <!doctype html>
    <div id="box">box</div>
    <script>
      tell = (what, it) => console.log(['a:', what, it.playState, it.currentTime === null, getComputedStyle(box).opacity, getComputedStyle(box).width].join(' '))
    </script>
steps:
  - open: https://a.test/
  - eval: |
      fade = box.animate([{opacity: 0.2, width: '10px'}, {opacity: 0.6, width: '30px'}], {duration: 200, fill: 'forwards'})
      tell('made', fade)
      fade.finished.then(it => tell('promise', it))
      fade.onfinish = () => tell('event', fade)
  - eval: fade.oncancel = () => tell('cancel', fade); fade.cancel()
  - eval: |
      slow = box.animate({width: ['0px', '100px', '400px']}, {duration: 1e7, delay: -75e5, easing: 'steps(4)', fill: 'both'})
      tell('midway', slow)
      slow.finish()
      tell('finished', slow)
  - eval: |
      brief = box.animate({opacity: 0}, 1e5)
      brief.finished.catch(error => tell(error.name, brief))
      brief.cancel()
  - eval: "try { box.animate([{offset: 1}, {offset: 0}], 1) } catch (error) { console.log('a: ' + error.name) }"
