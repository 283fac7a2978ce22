title: A module worker starts a worker of its own
about: Messages wait for the module's imports. A syntax error is reported to the owner.
web:
  https://a.test/: <p>Page
  https://a.test/outer.js: |
    import {factor} from './factor.js';
    const inner = new Worker('inner.js');
    inner.onmessage = e => postMessage(e.data * factor);
    onmessage = e => inner.postMessage(e.data);
  https://a.test/factor.js: export const factor = 10;
  https://a.test/inner.js: onmessage = e => postMessage(e.data + 1)
  https://a.test/broken.js: let let = ;
steps:
  - open: https://a.test/
  - eval: |
      const worker = new Worker('/outer.js', {type: 'module'});
      worker.onmessage = e => console.log('page: ' + e.data);
      worker.postMessage(3);
  - eval: |
      new Worker('/broken.js').onerror = e => console.log('page: ' + e.constructor.name)
