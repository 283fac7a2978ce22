title: A click in the page lets a frame play only if the autoplay permission reaches it
web:
  https://a.test/: |
    <!doctype html><button>Go</button>
    <iframe src="https://b.test/f?allowed" allow="autoplay"></iframe><iframe src="https://b.test/f?plain"></iframe>
    <iframe src="https://b.test/f?listed" allow="autoplay https://c.test"></iframe><iframe src="/f?same"></iframe>
    <script>
    const answers = []
    onmessage = ({data}) => answers.push(data) == 4 && console.log('frames: ' + answers.sort().join(', '))
    document.querySelector('button').onclick = () => [0, 1, 2, 3].forEach(i => frames[i].postMessage('', '*'))
    </script>
  https://a.test/f: |
    <script>
    onmessage = () => {
      const played = new Audio().play().catch(e => e.name)
      Promise.race([played, new Promise(r => setTimeout(r, 50, 'allowed'))]).then(r => parent.postMessage(location.search + ' ' + r, '*'))
    }
    </script>
  https://b.test/f: |
    <script>
    onmessage = () => {
      const played = new Audio().play().catch(e => e.name)
      Promise.race([played, new Promise(r => setTimeout(r, 50, 'allowed'))]).then(r => parent.postMessage(location.search + ' ' + r, '*'))
    }
    </script>
steps:
  - open: https://a.test/
  - click: button
