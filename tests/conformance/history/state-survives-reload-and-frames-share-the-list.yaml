title: History state survives a reload, and a frame can go back for the tab
about: The browser keeps each entry's state. history.back() in any frame moves the one joint list.
web:
  https://a.test/: |
    <iframe name="pane" src="https://b.test/"></iframe>
    <script>
      console.log(`a: state ${history.state?.map.get('k')}, same ${history.state === history.state}`);
      onpopstate = e => console.log(`a: popstate ${e.state?.map.get('k')} at ${location.search}`);
    </script>
  https://b.test/: |
    <script>onpopstate = e => console.log(`pane: popstate ${e.state}`)</script>
steps:
  - open: https://a.test/
  - eval: "history.replaceState({map: new Map([['k', 1]])}, '')"
  - reload
  - eval: history.pushState('inner', '', '#in')
    frame: pane
  - eval: "history.pushState({map: new Map([['k', 2]])}, '', '?two')"
  - eval: history.back()
    frame: pane
  - eval: history.back()
  - eval: history.go(2)
