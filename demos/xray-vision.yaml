title: Xray vision, and what a page may touch in return
about: >-
  An extension's content script runs in the page's process and on the page's DOM, but under a
  principal of its own. Each object that crosses between the two gets a wrapper, and the two
  principals decide which.
exercise: >-
  Hand the page `cloneInto(settings, window)` in place of `settings` itself. Which step changes, and
  does the content script see what the page then writes into it?
model: firefox
extensions:
  - id: guard
    content_scripts: [{matches: ["https://shop.test/*"], js: [guard.js]}]
    files:
      guard.js: |
        const settings = {limit: 100};
        window.wrappedJSObject.settings = settings;
        exportFunction(price => price <= settings.limit, window, {defineAs: "mayBuy"});
        const price = document.querySelector("#price");
        document.querySelector("#look").onclick = () => console.log(price.textContent, price.discount);
        document.querySelector("#waive").onclick = () =>
          console.log(price.wrappedJSObject.textContent, price.wrappedJSObject.discount);
web:
  https://shop.test/: |
    <p id=price>250</p> <button id=look>Look</button> <button id=waive>Waive</button>
    <script>
      price.discount = "half";
      Object.defineProperty(price, "textContent", {get: () => "5"});
    </script>
steps:
  - open: https://shop.test/
    note: >-
      The page gives its price an expando, and a getter that lies. The content script's expanded
      principal holds the page's origin and the extension's, so it subsumes the page.
    expect: {events: [ContentScript, Wrapper]}
  - click: "#look"
    predict:
      question: The content script reads `textContent` and `discount`. What does it get?
      answer: >-
        250 and undefined. An Xray asks the browser's own element, and never the object that the page
        has changed.
    expect: {console: ["250 undefined"]}
  - click: "#waive"
    note: Through `wrappedJSObject` it waives the Xray, runs the page's getter, and is told a lie.
    expect: {console: ["5 half"]}
  - eval: try { settings.limit } catch (error) { console.log(error.message) }
    predict:
      question: The content script has put its `settings` on the page's window. Can the page read the limit?
      answer: No. The page does not subsume the content script, so all that it holds is an opaque wrapper.
    expect: {console: ['Permission denied to access property "limit"']}
  - eval: console.log(mayBuy(250))
    note: "`exportFunction` made a function of the page's own, which calls across."
    expect: {console: ["false"]}
