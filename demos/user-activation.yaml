title: What a click allows
about: >-
  Full screen, popups and the clipboard are for pages that the person is using. The browser calls that
  user activation, and keeps it for each frame, in whichever process that is.
exercise: >-
  Put `wait: 6000` after the first click. What may the page do then?
web:
  https://films.test/: |
    <h1>Films</h1>
    <iframe name="player" src="https://player.test/" allow="fullscreen"></iframe>
    <script>
      getSelection().selectAllChildren(document.querySelector('h1'));
      const copy = () => console.log(document.execCommand('copy') ? 'copied' : 'not copied');
      const state = () => console.log(navigator.userActivation.isActive ? 'active' : 'not active');
    </script>
  https://player.test/: |
    <button id="play">Play</button>
    <button id="full" onclick="document.body.requestFullscreen().then(() => console.log('full screen'))">Full screen</button>
steps:
  - open: https://films.test/
  - eval: copy()
    note: Nobody has touched the page, so it may not write to the clipboard.
    expect: {console: [not copied]}
  - click: "#play"
    frame: player
    note: The person clicks in the player, which is another site's, in another process.
  - eval: copy()
    predict:
      question: The outer page got no event. May it copy now?
      answer: >-
        Yes. A click activates its frame and all above it, for five seconds. The player's renderer has told the
        browser process, which has told the page's.
    expect: {console: [copied]}
  - click: "#full"
    frame: player
    note: With another click, the player fills the screen.
    expect: {console: [full screen]}
  - eval: state()
    predict:
      question: That click was a moment ago. Is the outer page still active, so that it could open a popup?
      answer: No. Full screen uses the activation up, in every frame of the tab. Otherwise each frame could spend the same click.
    expect: {console: [not active]}
