title: The life of a frame
about: >-
  A page becomes a picture in stages: style, layout and paint on the renderer's main thread, then a
  commit to its compositor thread. Raster turns the layers' tiles into pixels, the compositor says where each
  tile goes, and the GPU process joins and draws them. A change redoes only the stages that it dirties.
exercise: >-
  Remove `will-change: transform` from the ball. Which stage does the fourth step now need?
viewport: {width: 640, height: 400}
web:
  https://news.test/: |
    <!doctype html>
    <style>
      body { font-family: sans-serif; margin: 24px }
      #card { width: 260px; padding: 12px; background: #ffe9b0 }
      #ball { width: 48px; height: 48px; margin: 16px 0; border-radius: 50%; background: teal; will-change: transform }
      iframe { width: 260px; height: 70px }
    </style>
    <h1>News</h1>
    <div id="card">Text is wrapped to the width of its box.</div>
    <div id="ball"></div>
    <iframe src="https://ads.test/"></iframe>
  https://ads.test/: <!doctype html><body style="background:#dde8ff">Drawn by another process
steps:
  - open: https://news.test/
    note: >-
      Each renderer goes through all stages and submits a frame straight to the GPU process. The news
      page's frame has only a hole where the advert goes, so it never sees those pixels. A browser rasters
      right after Commit. Pixels are costly, so Cutaway puts off Raster and Draw until a screenshot
      needs them: with --html they come last in the step, and without it not at all.
    expect: {events: [Style, Layout, Paint, Commit, Composite, CompositorFrameSink.SubmitCompositorFrame, Aggregate]}
  - eval: card.style.width = '160px'
    note: A new width moves things, so every stage runs again.
    expect: {events: [Style, Layout, Paint, Commit]}
  - eval: card.style.background = 'pink'
    predict:
      question: Which stage can a change of colour skip?
      answer: Layout. Nothing has moved, so the old boxes are painted again.
    expect: {events: [Style, Paint, Commit]}
  - eval: ball.style.transform = 'translateX(300px)'
    note: The ball has a layer of its own. Its tiles are only drawn somewhere else, with no layout, paint or raster.
    expect: {events: [Style, Commit, Composite]}
  - eval: "for (const width of [200, 300, 400]) { card.style.width = width + 'px'; console.log('height: ' + card.offsetHeight) }"
    predict:
      question: This script sets a width and reads a height, three times. How often does layout run?
      answer: Three times, though only the last is ever shown. A read after a write forces layout at once.
    expect: {events: [Layout, Layout, Layout, Paint]}
