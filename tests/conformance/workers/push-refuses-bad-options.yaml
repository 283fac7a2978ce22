title: What subscribe refuses before it asks the user
web:
  https://a.test/: |
    <script>
    tell = promise => promise.then(value => console.log('result: ' + value), error => console.log('result: ' + error.name));
    key = 'BCVxsr7N_eNgVRqvHtD0zTZsEc6-VV-JvLexhqUzORcxaOzi6-AYWXvTBHm4bjyPjs7Vd8pZGH6SRpkNtoIAiw4';
    navigator.serviceWorker.register('/sw.js');
    navigator.serviceWorker.ready.then(ready => push = ready.pushManager);
    navigator.serviceWorker.onmessage = event => console.log('worker: ' + event.data);
    </script>
  https://a.test/sw.js: |
    onmessage = async ({source}) => {
      const data = new PushEvent('push', {data: '{"a": 1}'}).data;
      source.postMessage([data.text(), data.json().a, data.blob().size, data.bytes()[0], new PushEvent('push').data].join());
      source.postMessage(await clients.openWindow('/').catch(error => error.name));
      source.postMessage(await source.focus().catch(error => error.name));
    };
steps:
  - open: https://a.test/
  - eval: tell(push.getSubscription())
  - eval: "tell(push.permissionState({userVisibleOnly: true}))"
  - eval: tell(push.permissionState())
  - eval: "tell(push.subscribe({userVisibleOnly: true, applicationServerKey: '!'}))"
  - eval: "tell(push.subscribe({userVisibleOnly: true, applicationServerKey: key + '='}))"
  - eval: "tell(push.subscribe({userVisibleOnly: true, applicationServerKey: new Uint8Array(3)}))"
  - eval: "tell(push.subscribe({applicationServerKey: key}))"
  - eval: "tell(push.subscribe({userVisibleOnly: true}))"
  - eval: navigator.serviceWorker.ready.then(ready => ready.active.postMessage(''))
