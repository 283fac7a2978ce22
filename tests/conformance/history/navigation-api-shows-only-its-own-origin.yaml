title: A document sees only the run of entries that have its origin
about: Keys, ids and state live in the browser's history. They outlive documents, and a page from the back/forward cache learns what has changed.
web:
  https://a.test/show.js: |
    const path = entry => entry && (entry.url && entry.url.slice(14));
    const show = when => console.log("page:", when, JSON.stringify({
      entries: navigation.entries().map(e => [path(e), e.sameDocument, e.getState()]),
      index: navigation.currentEntry.index,
      type: navigation.activation.navigationType,
      from: path(navigation.activation.from),
      sameKey: navigation.currentEntry.key === sessionStorage.entryKey,
      sameId: navigation.currentEntry.id === sessionStorage.id,
    }));
    const note = () => Object.assign(sessionStorage, {entryKey: navigation.currentEntry.key, id: navigation.currentEntry.id});
    addEventListener("pageshow", e => show(e.persisted ? "restored" : "loaded"));
    navigation.onnavigate = e => console.log("page:", "navigate", e.navigationType, path(e.destination), e.cancelable, e.canIntercept, e.userInitiated);
    navigation.onnavigateerror = e => console.log("page:", "navigateerror", e.error.name);
  https://a.test/: <script src="/show.js"></script>
  https://a.test/private: <meta name="referrer" content="no-referrer"><script src="/show.js"></script>
  https://a.test/two: <script src="/show.js"></script>
  https://a.test/three: <script src="/show.js"></script>
  https://b.test/: <script>console.log("page:", navigation.entries().length, navigation.canGoBack, navigation.activation.from)</script>
steps:
  - open: https://a.test/
  - eval: 'navigation.updateCurrentEntry({state: "first"}); void navigation.navigate("/private")'
  - eval: 'void navigation.navigate("/two", {state: "given"})'
  - eval: 'note(); navigation.updateCurrentEntry({state: "kept"}); location.reload()'
  - eval: 'void navigation.reload({state: "reloaded"})'
  - eval: location.replace("/three")
  - eval: location.href = "https://b.test/"
  - eval: location.href = "https://a.test/two"
  - back
  - back
  - eval: void navigation.traverseTo(navigation.entries()[0].key)
