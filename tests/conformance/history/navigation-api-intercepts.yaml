title: An intercepted navigation keeps the document, and its events come in order
about: The URL changes at once, or after the precommit handlers. Focus and scrolling follow when the handlers are done. A newer navigation aborts an older one.
web:
  https://a.test/: |
    <button id="button">Press</button><input id="field" autofocus>
    <svg><a id="link" href="/from-svg"></a></svg>
    <form id="form" method="post" action="/sent"><input name="q" value="1"></form>
    <div id="tall" style="height: 2000px"></div><div id="far" style="height: 3000px"></div>
    <script>
      let options = {};
      const log = (...words) => console.log("page:", ...words, "at", location.href.slice(14));
      navigation.onnavigate = e => {
        log("navigate", e.navigationType, e.hashChange, e.info, e.formData?.get("q"), e.sourceElement?.id);
        e.signal.onabort = () => log("abort", e.signal.reason.name);
        e.intercept(options);
      };
      navigation.oncurrententrychange = e => log("currententrychange", e.navigationType, navigation.currentEntry.getState());
      navigation.onnavigatesuccess = () => log("success", document.activeElement.id, scrollY > 2000);
      navigation.onnavigateerror = e => log("error", e.error.name);
      onpopstate = () => log("popstate");
      onhashchange = () => log("hashchange");
      const watch = result => {
        result.committed.then(() => log("committed"), error => log("not committed", error.name));
        result.finished.then(() => log("finished"), error => log("not finished", error.name));
      };
    </script>
steps:
  - open: https://a.test/
  - eval: 'button.focus(); options = {handler: () => log("handler")}; watch(navigation.navigate("/one#far", {state: 1, info: "hello"}))'
  - eval: 'button.focus(); options = {focusReset: "manual"}; watch(navigation.navigate("#far")); watch(navigation.navigate("/two"))'
  - eval: watch(navigation.back())
  - eval: 'location.hash = "other"'
  - eval: 'options = {handler() { throw new TypeError() }}; watch(navigation.reload())'
  - eval: 'options = {async precommitHandler(c) { c.redirect("/login", {state: 2, history: "replace"}); c.addHandler(() => log("added")) }}; watch(navigation.navigate("/secret"))'
  - eval: 'options = {precommitHandler: () => Promise.reject(new RangeError())}; watch(navigation.back())'
  - eval: 'options = {}; form.submit()'
  - eval: 'void link.dispatchEvent(new MouseEvent("click"))'
  - eval: 'history.pushState(null, "", "/pushed")'
  - eval: 'watch(navigation.navigate("javascript:1")); watch(navigation.navigate("/", {state: log})); watch(navigation.forward())'
  - eval: 'watch(navigation.navigate("file:///"))'
  - eval: 'scrollTo(0, 2500); tall.remove(); console.log("page:", "anchored", scrollY)'
  - eval: 'navigation.updateCurrentEntry({state: 3}); location.hash = "intercepted"'
  - eval: 'navigation.updateCurrentEntry({state: 4}); location.href = "/intercepted"'
  - eval: 'navigation.onnavigate = null; navigation.updateCurrentEntry({state: 5}); location.hash = "plain"'
  - eval: 'navigation.updateCurrentEntry({state: 6}); void navigation.navigate("#stateless")'
