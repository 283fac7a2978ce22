title: A scroller's position is the time of the animations on its timeline
web:
  https://a.test/: |
    <!doctype html>
    <div id=list style="height: 100px; overflow: auto"><div style="height: 500px"></div></div>
    <div id=bar></div><div id=idle></div>
    <script>
      const timeline = new ScrollTimeline({source: list});
      const grows = bar.animate({width: ['0px', '200px'], opacity: [0, 1]}, {timeline});
      const waits = idle.animate({opacity: [0, 1]}, {timeline: new ScrollTimeline({source: list, axis: 'x'}), duration: 500});
      grows.onfinish = () => console.log('event: finish');
      function tell() {
        const {width, opacity} = getComputedStyle(bar);
        console.log(`grows: ${timeline.currentTime} ${grows.currentTime?.value} ${grows.playState} ${grows.effect.getComputedTiming().progress?.toFixed(2)} ${opacity} ${grows.currentTime && width}`);
      }
    </script>
steps:
  - open: https://a.test/
  - eval: |
      console.log(`timeline: ${timeline.axis} ${timeline.source.id} ${timeline.duration} ${timeline.currentTime.unit} ${grows.timeline == timeline}`);
      console.log(`default: ${new ScrollTimeline().source.localName} ${new ScrollTimeline({source: null}).currentTime}`);
      console.log(`inactive: ${waits.timeline.currentTime} ${waits.currentTime} ${getComputedStyle(idle).opacity}`);
      try { new ScrollTimeline({axis: 'up'}) } catch (error) { console.log('axis: ' + error.name) }
  - {scroll: 100, over: "#list"}
  - eval: tell()
  - eval: list.scrollTop = 400
  - eval: tell()
  - eval: list.scrollTop = 200
  - eval: tell(); grows.pause()
  - eval: list.scrollTop = 0
  - eval: tell(); grows.play()
  - eval: list.scrollTop = 100
  - eval: tell(); grows.reverse()
  - eval: tell(); grows.cancel(); tell()
