title: What a plugin may ask for
about: A plugin has no network, disk or window of its own. The renderer and the browser lend it each, on the page's terms.
exercise: >-
  Remove the attribute `persistent`. Why does the first download now succeed, and what has the plugin
  given up for that? Then ask it for a file of another origin.
web:
  https://tools.test/: |
    <body style="background: #eef3fb; height: 3000px"><h1>Downloader</h1>
    <embed id="tool" type="application/x-cutaway-plugin" src="/download.json" persistent width="300" height="40">
    <script>
    tool.addEventListener('message', event => console.log(event.data))
    addEventListener('keydown', event => console.log('the page heard ' + event.key))
    </script>
  https://tools.test/download.json: '{"module": "download"}'
  https://tools.test/level.txt: A maze of twisty little passages.
steps:
  - open: https://tools.test/
    note: The module starts, and asks to filter the keyboard.
    expect: {events: [PluginClient.RequestInput]}
  - eval: tool.postMessage('/level.txt')
    note: The renderer fetches for the plugin, which writes each piece to its persistent file system.
    predict:
      question: The file has 33 bytes. Is there room for it?
      answer: No. Persistent files stay for good, so their quota is 0 until the page asks for one.
    expect: {console: ["stopped: NO_QUOTA"], events: [PluginQuota]}
  - eval: navigator.webkitPersistentStorage.requestQuota(1024, () => tool.postMessage('/level.txt'))
    note: The page asks for room. The browser keeps the file under the page's origin, which the plugin never names.
    expect: {console: ["33 of 33 bytes", "done"], events: [PluginUrlLoader.Next, PluginServiceHost.CallFileSystem]}
  - eval: scrollTo(0, 1000)
    note: The element leaves the viewport, so its clip is empty. This module pauses its work while nobody can see it.
    expect: {console: ["out of view"], events: [Plugin.DidChangeView]}
  - eval: "tool.postMessage('/level.txt'); tool.focus({preventScroll: true})"
    note: Another download begins, and stalls. The plugin asks for one piece at a time, and now it does not ask.
    expect: {events: [PluginClient.OpenUrl]}
  - press: Escape
    note: The user gives up.
    predict:
      question: Does the page's listener hear the key?
      answer: No. The renderer waits for the plugin's verdict on each filtered event, and one that was handled goes no further.
    expect: {console: ["stopped: cancelled"], events: [Plugin.FilterInput, PluginInput]}
