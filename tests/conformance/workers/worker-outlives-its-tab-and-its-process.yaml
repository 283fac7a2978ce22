title: A worker keeps its process after its tab has gone, and starts again after a crash
about: The registration is the browser's, so a new process runs the stored script, with fresh variables.
web:
  https://a.test/: <script>navigator.serviceWorker.register('/sw.js')</script>
  https://a.test/sw.js: |
    let count = 0;
    onfetch = e => {
      if (e.request.mode === 'navigate') e.respondWith(new Response(`<script>console.log('a: visit ${++count}')</script>`, {headers: {'Content-Type': 'text/html'}}));
    };
  https://b.test/: <p>Elsewhere
steps:
  - open: https://b.test/
  - open: https://a.test/
  - close
  - open: https://a.test/one
  - open: https://a.test/two
  - kill:
    tab: 3
  - reload:
    tab: 4
