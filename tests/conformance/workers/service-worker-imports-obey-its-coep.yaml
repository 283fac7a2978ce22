title: A service worker's Cross-Origin-Embedder-Policy applies to importScripts
web:
  https://a.test/: Page
  https://a.test/plain.js:
    headers: {Cross-Origin-Embedder-Policy: require-corp}
    body: importScripts("https://cdn.test/plain.js")
  https://a.test/shared.js:
    headers: {Cross-Origin-Embedder-Policy: require-corp}
    body: importScripts("https://cdn.test/shared.js")
  https://cdn.test/plain.js: "// No header"
  https://cdn.test/shared.js:
    headers: {Cross-Origin-Resource-Policy: cross-origin}
    body: "// Shared"
steps:
  - open: https://a.test/
  - eval: |
      navigator.serviceWorker.register("/plain.js").then(() => "registered", () => "refused").then(result => console.log("plain:", result))
  - eval: |
      navigator.serviceWorker.register("/shared.js").then(() => "registered", () => "refused").then(result => console.log("shared:", result))
