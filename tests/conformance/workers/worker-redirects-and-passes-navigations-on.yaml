title: A redirect is offered to the worker again at each hop
about: The worker can make one up or pass the server's on, but a response that has already followed one cannot answer a navigation.
web:
  https://a.test/: <script>navigator.serviceWorker.register('/sw.js')</script>
  https://a.test/sw.js: |
    onfetch = e => {
      const {pathname} = new URL(e.request.url);
      if (pathname === '/made-up') e.respondWith(Response.redirect('/old'));
      else if (pathname === '/followed') e.respondWith(fetch('/old'));
      else if (pathname === '/end') e.respondWith(new Response("<script>console.log('end: from the worker')</script>", {headers: {'Content-Type': 'text/html'}}));
      else e.respondWith(fetch(e.request));
    };
  https://a.test/old: {redirect: /end}
  https://a.test/end: "<script>console.log('end: from the network')</script>"
  https://b.test/in: {redirect: "https://a.test/end"}
steps:
  - open: https://a.test/
  - navigate: https://a.test/made-up
  - navigate: https://b.test/in
  - navigate: https://a.test/followed
