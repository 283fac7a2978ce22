title: Random boxes 115
web:
  https://a.test/: |
    <!doctype html>
    <style>
    #root { position: relative; width: 480px; min-height: 320px }
    #b1 { height: 60px; background: #677 }
    #b2 { margin: 20px 4px; max-width: 64px; background: #578 }
    #b3 { height: 32px; border: 8px solid black; max-width: 128px; background: #9e9 }
    #b4 { margin: 4px auto; position: relative; right: 48px; top: 40px; z-index: auto; display: flex; flex-direction: row; gap: 12px; justify-content: space-between; align-items: stretch; background: #92a }
    #b5 { width: 40px; height: 28px; margin: 16px; background: #870 }
    #b6 { width: 25%; height: 48px; padding: 8px; box-sizing: border-box; min-height: 88px; background: #4da }
    #b7 { height: 40px; border: 4px solid black; background: #6df }
    #b8 { overflow: hidden; display: flex; flex-direction: column; gap: 8px; justify-content: space-between; align-items: center; background: #a90 }
    #b9 { overflow: hidden; flex: 2; background: #e37 }
    #b10 { width: 10em; height: 24px; margin: 8px auto; position: relative; left: 36px; top: 32px; z-index: 1; background: #1ca }
    #b11 { height: 80px; margin: 8px 16px; border: 4px solid black; position: relative; right: 32px; top: 24px; z-index: 1; background: #b58 }
    #b12 { position: relative; right: 48px; top: 4px; z-index: auto; flex: none; display: flex; flex-direction: column; gap: 0px; justify-content: flex-end; align-items: flex-start; background: #b4c }
    #b13 { width: 152px; height: 32px; margin: 8px 4px; position: absolute; left: 4px; top: 12px; z-index: auto; transform: translate(28px, 16px); flex: 1 1 76px; background: #cd3 }
    #b14 { height: 64px; margin: 16px; flex: 2; background: #18e }
    #b15 { height: 80px; margin: 12px auto; box-sizing: border-box; transform: translate(28px, 28px); background: #cd6 }
    </style>
    <div id="root"><div id="b1"></div><div id="b2"><div id="b3"></div><div id="b4"><div id="b5"></div><div id="b6"></div><div id="b7"></div></div></div><div id="b8"><div id="b9"><div id="b10"></div><div id="b11"></div></div><div id="b12"><div id="b13"></div><div id="b14"></div></div><div id="b15"></div></div></div>
    <script>
    const round = n => Math.round(n + 0.1)
    for (const box of document.querySelectorAll('div')) {
      const r = box.getBoundingClientRect()
      console.log(`box: ${box.id} ${[r.x, r.y, r.width, r.height].map(round).join(' ')}`)
    }
    for (let y = 23; y < 300; y += 60)
      console.log('hit: ' + [23, 83, 143, 263, 383].map(x => document.elementFromPoint(x, y).id || '-').join(' '))
    </script>
steps:
- open: https://a.test/
