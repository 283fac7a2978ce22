title: A worker imports scripts, and its errors reach the page
about: importScripts runs each script before it returns. An uncaught error fires on the Worker object, and so does a script that cannot be fetched.
web:
  https://a.test/: <p>Page
  https://a.test/js/main.js: |
    importScripts('lib.js', 'https://cdn.test/more.js');
    postMessage(`${name} at ${location.pathname} has ${one + two}, window is ${typeof window}`);
    onmessage = e => {
      if (e.data === 'throw') throw new RangeError('too far');
      postMessage('closing');
      close();
    };
  https://a.test/js/lib.js: const one = 1;
  https://cdn.test/more.js: const two = 2;
steps:
  - open: https://a.test/
  - eval: |
      const worker = new Worker('/js/main.js', {name: 'adder'});
      worker.onmessage = e => console.log('page: ' + e.data);
      worker.onerror = e => { console.log(`page: ${e.message} in ${e.filename}`); e.preventDefault(); };
  - eval: worker.postMessage('throw')
  - eval: worker.postMessage('close'); worker.postMessage('close')
  - eval: |
      new Worker('/missing.js').onerror = e => console.log(`page: ${e.constructor.name} ${e.type}`);
      try { new Worker('https://cdn.test/more.js'); } catch (e) { console.log('page: cross-origin ' + e.name); }
