title: Touch
about: >-
  A finger may be a tap, a scroll, a zoom or the page's own drag. With `touch-action`, a page says
  beforehand which of them it allows.
exercise: >-
  Give `#photo` a `touchstart` listener that does nothing. What becomes of the last step, and what does `{passive: true}` change?
viewport: {width: 640, height: 400}
web:
  https://album.test/: |
    <!doctype html>
    <style>
      body { font-family: sans-serif; margin: 0; height: 1200px }
      div { padding: 16px; height: 60px }
      #pad { background: #ffe2dc; touch-action: none }
      #photo { background: #dcf5e2; height: 500px; text-align: center }
    </style>
    <div id="pad">Sign here: <code>touch-action: none</code></div>
    <div id="photo"><h2>A photo</h2><p>The small print is sharp at any zoom.</div>
    <script>
      for (const type of ['pointerup', 'pointercancel', 'click'])
        addEventListener(type, event => console.log(event.target.id + ': ' + type));
    </script>
steps:
  - open: https://album.test/
    note: The commit tells the compositor the `touch-action` of every box.
  - tap: "#pad"
    note: The finger lifts where it landed. The browser calls that a tap, and the page gets a click.
    expect: {console: ["pad: pointerup", "pad: click"]}
  - swipe: up
    by: 40
    over: "#pad"
    note: On the pad the browser may do nothing with a moving finger, so the page keeps it to the end.
    expect: {console: ["pad: pointerup"], events: [TouchGesture]}
  - swipe: up
    by: 40
    over: 320,300
    predict:
      question: The same swipe on the photo scrolls the page. Does the page get its `pointerup`?
      answer: No. Once the browser has taken the finger for a scroll, the pointer ends with `pointercancel`.
    expect: {console: ["photo: pointercancel"], events: [TouchGesture]}
  - eval: while (true) {}
    note: The main thread is now stuck.
  - pinch: 250
    over: 320,150
    predict:
      question: Can a stuck page be zoomed?
      answer: Yes. A zoom changes no layout. The compositor scales its layers, and has their tiles rastered larger.
    expect: {events: [TouchGesture, CompositorFrameSink.SubmitCompositorFrame]}
