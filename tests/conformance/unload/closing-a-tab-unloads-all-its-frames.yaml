title: Closing a tab runs the exit handlers of frames in every process
web:
  https://a.test/: <script src="/bye.js"></script><iframe src="https://b.test/"></iframe>
  https://b.test/: <script src="https://a.test/bye.js"></script>
  https://a.test/bye.js: |
    const label = location.host[0];
    for (const type of ['beforeunload', 'pagehide', 'unload']) addEventListener(type, () => console.log(`${label}: ${type}`));
steps:
  - open: https://a.test/
  - close
