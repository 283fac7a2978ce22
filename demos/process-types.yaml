title: Processes with more rights than a web page's
about: >-
  Not every content process shows the web. Firefox also has files, extensions and pages of its own to
  show, and each process has a remote type that says what it is for.
exercise: >-
  Change the attack's `victim` to `file:///home/ada/notes.html`, and move the step to the file's tab
  with `tab: 1`. Why does the process live this time?
model: firefox
web:
  https://shop.test/: <h1>Shop</h1>
disk:
  file:///home/ada/notes.html: <h1>Notes</h1>
extensions:
  - id: tabs
    files:
      popup.html: <script src="popup.js"></script>
      popup.js: browser.tabs.query({}).then((tabs) => console.log(tabs.length + " tabs"))
steps:
  - open: file:///home/ada/notes.html
    predict:
      question: Firefox starts three processes ahead of need. Does the file get one of them?
      answer: >-
        No. The `file` process may read the disk, and a sandbox can only be tightened once a process
        runs. So it is launched on its own, and all files share it.
    expect: {events: [ProcessSelection], text: Notes}
  - open: moz-extension://tabs/popup.html
    note: All extensions share the `extension` process. Its pages may ask the parent about every tab.
    expect: {console: 2 tabs}
  - open: https://shop.test/
  - compromise: bind-privileged
    victim: moz-extension://tabs/popup.html
    predict:
      question: An attacker has the shop's process, and sends the very message that the extension sent. What happens?
      answer: >-
        The parent looks at the sender's remote type, which it chose itself and which never changes,
        and kills the process.
    expect: {events: [RendererKilled], frameTree: crashed}
  - open: about:processes
    note: This page runs inside the parent process, and lists the others.
    expect: {text: [file, extension, prealloc, socket]}
  - eval: location = "https://shop.test/"
    predict:
      question: The parent process shows this tab. Where does the shop load?
      answer: >-
        In a content process, and in a new browsing context group. The parent has no sandbox, so it
        never loads web content.
    expect: {events: [BrowsingInstanceSwap, ProcessSelection], url: "https://shop.test/"}
