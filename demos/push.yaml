title: Push
about: >-
  A site's server cannot call a browser. It leaves its message with a push server, to which the browser
  keeps one socket open for all sites.
exercise: >-
  Give the second `push` step `ttl: 0`. What becomes of the message? Then take `showNotification` out of the
  worker, and read the finding.
permission: allow
web:
  https://chat.test/: |
    <h1>Chat</h1>
    <script>
      navigator.serviceWorker.register('/sw.js');
      const subscribe = async () => {
        const {pushManager} = await navigator.serviceWorker.ready;
        const subscription = await pushManager.subscribe({
          userVisibleOnly: true,
          applicationServerKey: 'BP4z9KsN6nGRTbVYI_c7VJSPQTBtkgcy27mlmlMoZIIgDll6e3vCYLocInmYWAmS6TlzAC8wEqKK6PBru3jl7A8',
        });
        console.log('the page has ' + Object.keys(subscription.toJSON().keys).join(' and '));
      };
    </script>
  https://chat.test/inbox: <h1>Inbox</h1>
  https://chat.test/sw.js: |
    onpush = event => event.waitUntil(registration.showNotification(event.data.text()));
    onnotificationclick = event => {
      event.notification.close();
      event.waitUntil(clients.openWindow('/inbox'));
    };
steps:
  - open: https://chat.test/
    note: The page registers a service worker.
  - eval: subscribe()
    note: >-
      The user allows notifications. The browser process opens its socket, gets an endpoint and makes a key pair.
      The page would send the endpoint and the public half to its server.
    expect: {dialogs: [permission], console: [the page has p256dh and auth], events: [PushSocket, Push]}
  - close
  - wait: 60000
    note: The tab is closed, the worker has stopped for want of events, and the site's process has ended.
  - push: https://chat.test/
    data: Ada has written
    predict:
      question: The site's server sends a message. Who can read it, and where does the site's code run?
      answer: >-
        The push server passes on bytes that it cannot read. The browser process decrypts them with the private
        key, and gives the worker a process although no tab is open.
    expect: {processes: 0, events: [PushServer, Push, ServiceWorker, NotificationShown]}
  - notification: Ada
    note: A click on the notification lets the worker open one window.
    expect: {events: [NotificationClicked], requests: [https://chat.test/inbox]}
  - kill: network
    note: The socket dies with the network service.
    expect: {events: [PushSocket]}
  - push: https://chat.test/
    data: Bob has written
    note: Another message is sent while the browser is not connected.
    expect: {events: [PushServer]}
  - wait: 5000
    predict:
      question: Is Bob's message lost?
      answer: >-
        No. The push server has kept it. After five seconds the browser connects again and says hello under its
        old name, and the message comes.
    expect: {events: [PushSocket, PushServer, NotificationShown]}
