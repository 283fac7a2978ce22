title: A value returned by onbeforeunload asks to stay
about: So does a non-empty returnValue. A listener's return value does not, and prompt gives its default text when accepted.
web:
  https://a.test/: |
    <a id="go" href="/empty">Go</a>
  https://a.test/empty: {status: 204}
steps:
  - open: https://a.test/
  - eval: addEventListener('beforeunload', e => { e.returnValue = ''; return 'stay'; })
  - click: "#go"
  - eval: onbeforeunload = () => 'stay'
  - click: "#go"
  - eval: onbeforeunload = () => ''
  - click: "#go"
  - eval: |
      console.log(`a: [${prompt('Name?', 'Ada')}]`)
    dialog: dismiss
