title: Frames share one history, but each has its own entries
about: The main frame can cancel a traversal for all, a sandboxed frame cannot move its parent, and one frame's push disposes of another's entries, whatever its process.
web:
  https://a.test/: |
    <iframe name="other" src="https://b.test/"></iframe>
    <iframe name="boxed" sandbox="allow-scripts allow-same-origin" src="https://c.test/"></iframe>
  https://b.test/: <script src="https://a.test/frame.js"></script>
  https://c.test/: <script src="https://a.test/frame.js"></script>
  https://a.test/frame.js: |
    navigation.onnavigate = e => console.log(name + ":", e.navigationType, e.destination.url, e.cancelable);
    onmessage = ({data}) => {
      if (data === "back") {
        navigation.back().committed.then(entry => console.log(name + ":", "at", entry.index), error => console.log(name + ":", error.name));
      } else {
        navigation.currentEntry.ondispose = () => console.log(name + ":", "dispose");
        navigation.navigate("#pushed");
        navigation.currentEntry.ondispose = () => console.log(name + ":", "dispose", navigation.entries().length);
      }
    };
steps:
  - open: https://a.test/
  - eval: boxed.postMessage("push", "*")
  - eval: other.postMessage("push", "*")
  - eval: 'history.pushState(null, "", "#top"); navigation.onnavigate = e => e.preventDefault()'
  - eval: boxed.postMessage("back", "*")
  - eval: other.postMessage("back", "*")
  - eval: 'navigation.onnavigate = null; other.postMessage("back", "*")'
  - eval: 'history.pushState(null, "", "#again")'
  - eval: 'other.location = "https://b.test/#from-parent"'
