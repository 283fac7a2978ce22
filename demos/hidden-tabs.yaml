title: A tab in the background
about: >-
  Most open tabs are not looked at, and their scripts draw on the battery all the same. What does the
  browser let them do?
exercise: >-
  Count to 100 in place of five, and wait for two minutes in the third step. Why has the page still not finished?
web:
  https://clock.test/: |
    <h1>Clock</h1>
    <script src="/count.js"></script>
    <script>
      const worker = new Worker('/worker.js');
      document.onvisibilitychange = () => {
        console.log(document.visibilityState);
        count('page');
        worker.postMessage('count');
      };
    </script>
  https://clock.test/count.js: |
    function count(who) {
      const start = performance.now();
      let ticks = 0;
      const timer = setInterval(() => {
        if (++ticks < 5) return;
        clearInterval(timer);
        console.log(who + (performance.now() - start < ticks * 200 ? ' is on time' : ' is late'));
      }, 100);
    }
  https://clock.test/worker.js: |
    importScripts('/count.js');
    onmessage = () => count('worker');
  https://news.test/: <h1>News</h1>
steps:
  - open: https://clock.test/
    note: Whenever the tab is hidden or shown, the page and its worker each count five ticks of 100 ms.
  - open: https://news.test/
    predict:
      question: The clock's tab goes to the background. Who has counted to five after half a second?
      answer: >-
        Only the worker. A hidden page's timers wake once a second, all together, so that the processor can
        sleep in between. A worker's are left alone.
    expect: {console: [hidden, worker is on time]}
  - wait: 6000
    note: The page gets there in the end, one tick a second.
    expect: {console: [page is late]}
  - wait: 1000
    tab: 1
    note: The tab comes to the front again. The browser process tells its renderer, and the timers keep their pace.
    expect: {console: [visible, page is on time]}
