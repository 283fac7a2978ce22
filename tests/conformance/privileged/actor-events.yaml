title: An actor listens outside the window, where document.open does not reach
system_modules:
  EarChild.sys.mjs: |
    export class EarChild extends JSWindowActorChild {
      handleEvent(event) { event.target.setAttribute("heard", event.target.getAttribute("heard") + " actor"); }
    }
web:
  https://a.test/: |
    <body><script>
    function tell(type, stops) {
      const body = document.body;
      body.setAttribute("heard", type);
      addEventListener(type, event => {
        body.setAttribute("heard", body.getAttribute("heard") + " page");
        if (stops) event.stopPropagation();
      }, {once: true, capture: type === "down"});
      body.dispatchEvent(new Event(type, {bubbles: true}));
      console.log("heard: " + body.getAttribute("heard"));
    }
    </script>
steps:
  - privileged: |
      ChromeUtils.registerWindowActor("Ear", {
        child: {
          esModuleURI: "resource://scenario/EarChild.sys.mjs",
          events: {up: {wantUntrusted: true}, down: {wantUntrusted: true, capture: true}}},
        matches: ["https://a.test/*"]});
  - open: https://a.test/
  - eval: tell("up"); tell("up", true); tell("down", true)
  - eval: document.open(); document.write("<body>"); document.close(); tell("up")
