title: Custom elements and shadow trees
about: >-
  A component keeps its own markup in a shadow tree, and shows the page's through slots. So a renderer
  has two trees: the one that scripts walk, and the flat tree that it draws.
exercise: >-
  Take the `<slot>` out of the shadow tree. Is the price still in the document, and is it still drawn?
viewport: {width: 640, height: 400}
web:
  https://shop.test/: |
    <!doctype html>
    <style>body { font-family: sans-serif; color: navy } b { color: red }</style>
    <price-tag><b id="price">12 euros</b></price-tag>
    <script>
      let shadow;
      const define = () => customElements.define('price-tag', class extends HTMLElement {
        connectedCallback() {
          shadow = this.attachShadow({mode: 'open'});
          shadow.innerHTML = '<b>Today:</b> <slot></slot> <button>Buy</button>';
          console.log('upgraded');
        }
      });
      const colours = () => console.log([shadow.firstChild, price].map(b => getComputedStyle(b).color).join(' and '));
      addEventListener('click', event => console.log('a click on ' + event.target.localName));
    </script>
steps:
  - open: https://shop.test/
    note: The parser does not know `<price-tag>`, and makes a plain element of it.
  - eval: define(); colours()
    note: The definition upgrades the element where it stands. It gets a shadow tree with a `<b>` of its own, a slot and a button.
    predict:
      question: "The page is navy, and has the rule `b { color: red }`. Both `<b>` are drawn inside the component. What colour has each?"
      answer: >-
        The component's is navy, and the page's is red. A selector matches only in its own tree, where a slotted
        element stays. Inheritance follows the flat tree, and so crosses over.
    expect: {console: [upgraded, "rgb(0, 0, 128) and rgb(255, 0, 0)"]}
  - click: role=button[name=Buy]
    predict:
      question: The page listens for clicks on its window. What is the event's target there?
      answer: The `<price-tag>`. An event that leaves a shadow tree is retargeted to its host, so the page need not know what is inside.
    expect: {console: [a click on price-tag]}
