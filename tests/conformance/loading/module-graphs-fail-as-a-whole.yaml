title: A module runs only if its whole graph arrives, parses and links
about: A missing import is an error event on the element. The other failures are reported to the window.
web:
  https://a.test/: |
    <script>
      const log = text => console.log(`a: ${text}`);
      addEventListener('error', e => log(`error ${e.error.name}`));
    </script>
    <script type="module" onerror="log('missing')">import './gone.js'; log('never')</script>
    <script type="module">import './broken.js'; log('never')</script>
    <script type="module">import {nothing} from './fine.js'; log('never')</script>
    <script type="module">import 'bare'; log('never')</script>
    <script type="module" src="/text.txt" onerror="log('wrong type')"></script>
    <script type="module" src="https://b.test/fine.js" onerror="log('no cors')"></script>
    <script type="module">import './throws.js'; log('never')</script>
    <script type="module">import './throws.js'; log('never')</script>
    <script type="module">import {a} from './dir/cycle-a.js'; log(a())</script>
  https://a.test/broken.js: export let = = 1
  https://a.test/fine.js: log('fine ran')
  https://a.test/text.txt: log('never')
  https://b.test/fine.js: log('never')
  https://a.test/throws.js: log('throwing'); throw new RangeError()
  https://a.test/dir/cycle-a.js: import {b} from './cycle-b.js'; export const a = () => `a ${b} ${import.meta.url}`
  https://a.test/dir/cycle-b.js: import './cycle-a.js'; export const b = 'b'
steps:
  - open: https://a.test/
