title: Inline and computed styles give values back as the CSSOM says
web:
  https://a.test/: |
    <!doctype html>
    <style>
      :root { --gap: 6px; --twice: calc(var(--gap) * 2) }
      @layer base { #box { color: red } }
      div { color: hsl(120 100% 25% / 50%); padding: var(--twice) var(--missing, 3px); width: 200px; line-height: 1.5 }
      div { & > code { margin-left: 1em } }
      @media (width < 100px) { div { display: none } }
      @supports (display: flex) { div { border: 2px solid } }
      div::before { content: "x"; display: block; height: 7px }
    </style>
    <div id="box"><code id="code">a</code></div>
    <script>
    const log = (...values) => console.log('a: ' + values.join(' | '))
    const s = getComputedStyle(box)
    log(s.color, s.padding, s.width, s.height, s.lineHeight, s.borderTopColor, s.getPropertyValue('--gap'), s.transform)
    log(getComputedStyle(code).fontSize, getComputedStyle(code).marginLeft, getComputedStyle(box, '::before').content)
    box.style.margin = '1px 2px'
    box.style.backgroundColor = '#ff000080'
    box.style.width = 100
    box.style.color = 'nonsense'
    log(box.style.marginLeft, box.style.backgroundColor, box.style.width, box.style.color, box.getAttribute('style'))
    box.style.cssText = 'top: 0; transform: translate(10px, 50%) !important'
    log(box.style.top, box.style.length, box.style.getPropertyPriority('transform'), s.transform, box.style.removeProperty('top'), box.style.cssText)
    log(box.offsetLeft, box.offsetTop, box.clientWidth, box.clientTop, box.offsetParent.localName, matchMedia('(min-width: 100px)').matches)
    </script>
steps:
  - open: https://a.test/
