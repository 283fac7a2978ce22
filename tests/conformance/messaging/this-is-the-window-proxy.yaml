title: Every name for the window gives the one proxy
about: this, globalThis and an event's target are all the WindowProxy. window, location, top and document cannot be replaced.
web:
  https://a.test/: |
    <iframe name="child" src="/child"></iframe><form name="order"></form><p id="note">
    <script>
      var declared = 1;
      console.log(`a: ${this === window} ${globalThis === window}`);
      console.log(`a: ${window.declared} ${window instanceof Window} ${window} ${child === frames[0]} ${order.tagName} ${window.note.id} ${document.defaultView === window}`);
      addEventListener('custom', function (e) { console.log(`a: ${this === window} ${e.target === window} ${event === e}`); });
      dispatchEvent(new Event('custom'));
      setTimeout(function () { 'use strict'; console.log('timer: ' + (this === window)); });
      var top = 1, length = 7, name = 5;
      console.log(`a: ${top === window} ${length} ${typeof name} ${delete window.location} ${document.location === location}`);
      console.log(`a: ${JSON.parse(JSON.stringify(location)).pathname} ${({...location}).host} ${location instanceof Location} ${new URL('x', location)}`);
    </script>
  https://a.test/child: <p>Child
steps:
  - open: https://a.test/
