title: A plugin that crashes
about: Native code runs in a process of its own, and reaches the world only through the page and the browser.
exercise: >-
  Add the attribute `gpu` to the `embed`, so that the module sends commands in place of pixels. Who
  checks them, and why not the plugin process? Then ask for a module that does not exist.
web:
  https://draw.test/: |
    <body style="background: #eef3fb"><h1>Sketch</h1>
    <embed id="pad" type="application/x-cutaway-plugin" src="/sketch.json" width="300" height="150">
    <p><button id="break" onclick="pad.postMessage('crash')">Crash</button>
    <button id="again" onclick="pad.src = pad.src">Start again</button>
    <script>
    pad.addEventListener('load', () => console.log('loaded'))
    pad.addEventListener('message', event => console.log('dots: ' + event.data.dots))
    pad.addEventListener('crash', () => console.log('crashed with status ' + pad.exitStatus))
    </script>
  https://draw.test/sketch.json: '{"module": "sketch"}'
steps:
  - open: https://draw.test/
    note: The manifest names a module, and the browser starts a process for it. A page can name code, but never supply it.
    expect: {console: ["loaded"]}
  - click: "#pad"
    note: The click goes to the renderer and on to the plugin. It saves a dot, and sends its pixels straight to the GPU process.
    expect: {console: ["dots: 1"], events: [Plugin.HandleMouse, PluginServiceHost.WriteFile, MediaSurface.Present]}
  - click: "#break"
    note: The module hits a bug.
    predict:
      question: What dies with it?
      answer: >-
        Its process and its picture. The page gets a `crash` event and goes on. When plugins ran inside
        the browser's own process, this closed every window.
    expect: {console: ["crashed with status -1"], events: [ProcessExited]}
  - click: "#again"
    note: Loading the manifest again starts a new process.
    expect: {console: ["loaded"]}
  - eval: pad.postMessage([40, 40])
    note: The page asks for another dot.
    predict:
      question: Is this the first dot, or the second?
      answer: The second. The browser keeps a plugin's files, under the origin of its page.
    expect: {console: ["dots: 2"]}
