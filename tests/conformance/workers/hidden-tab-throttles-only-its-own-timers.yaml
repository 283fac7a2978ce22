title: A hidden tab's timers wake once a second, but not its workers' nor those without a delay
web:
  https://a.test/: |
    <script>
      let ticks = 0, workerTicks = 0, zeros = 0;
      new Worker('/w.js').onmessage = () => workerTicks++;
      document.addEventListener('visibilitychange', () => {
        if (!document.hidden) return;
        const before = workerTicks, start = Date.now();
        const rate = (count) => (count > 12 ? 'fast' : 'slow');
        const interval = setInterval(() => ticks++, 100);
        setTimeout(() => {
          clearInterval(interval);
          console.log(`page: ${rate(ticks)}, worker: ${rate(workerTicks - before)}, chain: ${zeros < 6 ? 'never began' : rate(zeros / 2)}`);
        }, 3000);
        setTimeout(function again() { zeros++; if (zeros < 40) setTimeout(again); });
      });
    </script>
  https://a.test/w.js: setInterval(() => postMessage(0), 100);
  https://b.test/: <p>Other
steps:
  - open: https://a.test/
  - open: https://b.test/
  - wait: 5000
