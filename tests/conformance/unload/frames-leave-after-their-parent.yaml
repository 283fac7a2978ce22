title: Frames leave after their parent
about: In one process, each document gets all its leaving events before its children do. A leaving page cannot navigate or open windows.
web:
  https://a.test/: |
    <button id="go" onclick="location.reload()">Reload</button>
    <iframe name="child" src="/child"></iframe><script src="/watch.js"></script>
  https://a.test/child: <iframe name="grandchild" src="/grandchild"></iframe><script src="/watch.js"></script>
  https://a.test/grandchild: <script src="/watch.js"></script>
  https://a.test/watch.js: |
    for (const type of ['beforeunload', 'pagehide', 'unload']) {
      addEventListener(type, () => {
        console.log(`all: ${name || 'top'} ${type}`);
        if (top === self) {
          location.href = 'https://b.test/';
          if (type !== 'beforeunload') console.log('all: popup ' + window.open('https://b.test/'));
        }
      });
    }
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - click: "#go"
