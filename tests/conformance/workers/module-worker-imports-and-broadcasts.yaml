title: A module service worker imports its code, and speaks on a broadcast channel
about: The page that registered it hears of each step, though it is not controlled.
web:
  https://a.test/: |
    <script type="module">
      new BroadcastChannel('news').onmessage = e => console.log(`news: ${e.data}`);
      const registration = await navigator.serviceWorker.register('/sw.js', {type: 'module'});
      await navigator.serviceWorker.ready;
      console.log(`a: ${registration.installing} ${registration.waiting} ${registration.active.scriptURL}`);
      console.log(`a: ${JSON.stringify(await registration.navigationPreload.getState())}`);
    </script>
  https://a.test/sw.js: |
    import {tell} from './tell.js';
    oninstall = () => tell(`install in ${registration.scope}`);
    onactivate = () => tell(`activate as ${serviceWorker.state}`);
  https://a.test/tell.js: "const channel = new BroadcastChannel('news'); export const tell = text => channel.postMessage(text);"
steps:
  - open: https://a.test/
