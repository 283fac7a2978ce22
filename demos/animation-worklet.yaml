title: Animation Worklet
about: >-
  Three bars follow the scroll position: by a `scroll` listener, by a `ScrollTimeline`, and by a script
  in a worklet. They look alike until the main thread is busy.
exercise: >-
  Put `while (time > 60) {}` into the animator. What stops at the last step, and what goes on?
viewport: {width: 640, height: 400}
web:
  https://story.test/: |
    <!doctype html>
    <style>
      body { font-family: sans-serif; margin: 0; height: 1400px }
      div { position: fixed; width: 120px; padding: 16px }
    </style>
    <div id="listener" style="top: 40px; background: #ffe2dc">listener</div>
    <div id="timeline" style="top: 120px; background: #dcf5e2">timeline</div>
    <div id="worklet" style="top: 200px; background: #dce8ff">worklet</div>
    <script type="module">
      const frames = {transform: ['translateX(0)', 'translateX(400px)']};
      onscroll = () => listener.style.transform = `translateX(${scrollY * 0.4}px)`;
      timeline.animate(frames, {timeline: new ScrollTimeline()});

      await CSS.animationWorklet.addModule('/stairs.js');
      new WorkletAnimation('stairs', new KeyframeEffect(worklet, frames, {duration: 100, fill: 'both'}), new ScrollTimeline()).play();
      console.log('playing');
    </script>
  https://story.test/stairs.js: |
    registerAnimator('stairs', class {
      animate(time, effect) { effect.localTime = Math.floor(time / 25) * 25 }
    });
steps:
  - open: https://story.test/
    note: The worklet gets a thread of its own. The commit tells the compositor which scroller each animation follows.
    expect: {console: [playing]}
  - scroll: 250
    note: A quarter of the way down, all three have moved.
  - eval: while (true) {}
    note: The main thread is now stuck.
  - scroll: 600
    predict:
      question: Which bars move now?
      answer: >-
        The timeline's and the worklet's. The compositor works out the first by itself, and asks the worklet's
        thread for the second. The listener waits for the main thread.
    expect: {events: [ScrollThread, CompositorFrameSink.SubmitCompositorFrame]}
