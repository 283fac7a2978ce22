title: Broadcasts keep their order
about: Channels hear a message in the order in which they were made. The sender and a closed channel hear nothing.
web:
  https://a.test/: <p>Page
steps:
  - open: https://a.test/
  - eval: |
      const channels = [1, 2, 3, 4].map(n => Object.assign(new BroadcastChannel('x'), {onmessage: e => console.log(`a: ${n} got ${e.data}`)}));
      channels[0].postMessage('first');
      channels[2].postMessage('second');
      channels[3].close();
      try { channels[3].postMessage(0); } catch (e) { console.log('a: ' + e.name); }
