title: WebAssembly threads
about: >-
  A WebAssembly thread is a worker that has been posted the same compiled module and the same memory.
exercise: >-
  Remove the Cross-Origin-Embedder-Policy header. Which of the two can the page still post?
web:
  https://editor.test/:
    headers: {Cross-Origin-Opener-Policy: same-origin, Cross-Origin-Embedder-Policy: require-corp}
    body: |
      <h1>Editor</h1>
      <iframe src="https://preview.test/"></iframe>
      <script>
        // await() sleeps while word 0 of the memory is 0, and returns it. signal(n) stores n there, and wakes a sleeper.
        const code = 'AGFzbQEAAAABCgJgAAF/YAF/AX8CEAEDZW52Bm1lbW9yeQIDAQgDAwIAAQcSAgVhd2FpdAAABnNpZ25hbAABCigCEwBBAEEAQn/+AQIAGkEA/hACAAsSAEEAIAD+FwIAQQBBAf4AAgAL';
        const module = new WebAssembly.Module(Uint8Array.from(atob(code), letter => letter.charCodeAt()));
        const memory = new WebAssembly.Memory({initial: 1, maximum: 8, shared: true});
        const {signal} = new WebAssembly.Instance(module, {env: {memory}}).exports;
      </script>
  https://editor.test/thread.js:
    headers: {Cross-Origin-Embedder-Policy: require-corp}
    body: |
      onmessage = ({data: {module, memory}}) => {
        const thread = new WebAssembly.Instance(module, {env: {memory}}).exports;
        console.log('worker sleeps');
        console.log('worker reads ' + thread.await());
      };
  https://preview.test/:
    headers: {Cross-Origin-Embedder-Policy: require-corp, Cross-Origin-Resource-Policy: cross-origin}
    body: |
      <script>
        onmessage = () => console.log('preview has the module');
        onmessageerror = () => console.log('preview gets an error');
      </script>
steps:
  - open: https://editor.test/
    note: >-
      The two headers isolate the page, which shared memory requires. The renderer loads its WebAssembly engine only now
      that a script asks for it.
  - eval: "new Worker('/thread.js').postMessage({module, memory})"
    note: The message carries two tokens, and no code or bytes. The worker makes its own instance, and blocks its thread.
    expect: {console: [worker sleeps]}
  - eval: signal(42)
    predict:
      question: Which message carries the 42 to the worker?
      answer: None. The page writes to memory that both threads have, and wakes the one that waits on that address.
    expect: {console: [worker reads 42]}
  - eval: frames[0].postMessage(module, '*')
    predict:
      question: The page posts the module to a frame of another site. What arrives?
      answer: A messageerror. The frame is in another process, where the token means nothing.
    expect: {console: [preview gets an error]}
