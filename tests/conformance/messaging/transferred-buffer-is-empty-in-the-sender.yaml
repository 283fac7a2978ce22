title: A transferred buffer is empty in the sender
about: Transfer moves the bytes instead of copying them. Views on one buffer still share it on the other side.
web:
  https://a.test/: <iframe name="child" src="https://b.test/"></iframe>
  https://b.test/: |
    <script>
      onmessage = ({data}) => console.log(
        `child: ${data.whole} and ${data.tail}, shared ${data.whole.buffer === data.tail.buffer}, offset ${data.tail.byteOffset}`);
    </script>
steps:
  - open: https://a.test/
  - eval: |
      const whole = new Uint8Array([1, 2, 3, 4]), tail = whole.subarray(2);
      frames[0].postMessage({whole, tail}, {targetOrigin: '*', transfer: [whole.buffer]});
      console.log(`top: ${whole.buffer.byteLength} bytes left`);
      const spare = new ArrayBuffer(1);
      for (const [what, list] of Object.entries({again: [whole.buffer], twice: [spare, spare], object: [{}]})) {
        try { frames[0].postMessage(0, '*', list); } catch (e) { console.log(`top: ${what} throws ${e.name}`); }
      }
