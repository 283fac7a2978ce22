title: A pinch changes the visual viewport, and neither the layout nor the window's size
viewport: {width: 800, height: 600}
web:
  https://a.test/: |
    <!doctype html>
    <style>body { margin: 0 }</style>
    <div id=map style="height: 100px; touch-action: pan-x pan-y"></div>
    <script>
      let seen = new Set;
      for (const type of ['resize', 'scroll']) {
        visualViewport.addEventListener(type, () => seen.add('visual ' + type));
        addEventListener(type, () => seen.add(type));
      }
      addEventListener('pointercancel', event => seen.add('cancel ' + event.isPrimary));
      addEventListener('touchstart', event => seen.add('fingers ' + event.touches.length));
      function tell() {
        const {scale, width, offsetTop, pageTop} = visualViewport;
        console.log('seen: ' + [...seen].sort().join(), scale < 1.001 ? 'least' : scale > 3.999 ? 'most' : 'between', Math.round(width * scale), offsetTop > 0, pageTop == offsetTop, innerWidth, scrollY);
        seen.clear();
      }
    </script>
steps:
  - open: https://a.test/
  - {pinch: 200, over: "#map"}
  - eval: tell()
  - pinch: 200
  - eval: tell()
  - {swipe: up, by: 100}
  - eval: tell()
  - pinch: 400
  - pinch: 400
  - eval: tell()
  - pinch: 20
  - pinch: 20
  - eval: tell()
