title: A page's policy does not keep an extension's files out, and a private window keeps its content scripts out
extensions:
  - id: notes
    content_scripts: [{matches: ["https://a.test/*"], js: [content.js]}]
    web_accessible_resources: [page.js]
    files:
      content.js: |
        console.log("content: runs");
        document.body.append(Object.assign(document.createElement("script"), {src: browser.runtime.getURL("page.js")}));
      page.js: 'console.log("page: runs")'
web:
  https://a.test/:
    headers: {Content-Security-Policy: "default-src 'self'"}
    body: <p>a
steps:
  - open: https://a.test/
  - open: https://a.test/
    private: true
