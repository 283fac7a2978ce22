title: An image's width, and which inputs have a selection
about: An image's width is that of its box, if it has one. Only some types of input show their selection to scripts.
web:
  https://a.test/: |
    <!doctype html>
    <img id="styled" width="10" height="20" style="width:50px;height:60px;padding:3px">
    <img id="unseen" width="10" height="20" hidden>
    <img id="broken" src="/none" width="200" height="100" alt="photo">
steps:
  - open: https://a.test/
  - eval: "for (const image of [styled, unseen, new Image(3, 4)]) console.log(`size: ${image.width} ${image.height}`)"
  - eval: "console.log('broken: ' + (broken.width == broken.offsetWidth))"
  - eval: |
      for (const type of ['text', 'tel', 'email', 'number', 'radio']) {
        const input = Object.assign(document.createElement('input'), {type, value: '123'})
        try { input.setSelectionRange(1, 2) } catch (error) { console.log(`${type}: ${error.name}`) }
        console.log(`${type}: ${input.selectionStart} ${input.selectionEnd}`)
      }
