title: The load event waits for frames in other processes
about: A frame that is empty, removed or answered with 204 does not hold it up. A blank frame loads while it is inserted.
web:
  https://a.test/: |
    <script>
      const log = text => console.log('a: ' + text);
      document.addEventListener('DOMContentLoaded', () => {
        log('parsed');
        const blank = document.createElement('iframe');
        blank.onload = () => log('blank frame');
        document.body.append(blank);
        log('inserted');
        document.querySelector('#doomed').remove();
      });
      onload = () => log('load');
    </script>
    <iframe src="https://b.test/" onload="log('slow frame')"></iframe>
    <iframe src="https://b.test/empty"></iframe>
    <iframe id="doomed" srcdoc="<p>Gone"></iframe>
  https://b.test/: <iframe src="https://c.test/"></iframe>
  https://b.test/empty: {status: 204}
  https://c.test/: {delay: 300, body: <p>Slow}
steps:
  - open: https://a.test/
