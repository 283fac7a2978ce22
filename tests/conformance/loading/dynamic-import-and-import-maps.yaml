title: import() resolves against its own script, through the import map
about: Top-level await holds back the modules that import it, but not the page.
web:
  https://a.test/: |
    <script type="importmap">{"imports": {"lib": "/v2/lib.js", "tools/": "/v2/tools/"}, "scopes": {"/old/": {"lib": "/v1/lib.js"}}}</script>
    <script>
      const log = text => console.log(`a: ${text}`);
      addEventListener('load', () => log('load'));
    </script>
    <script type="module">
      import {version} from 'lib';
      await new Promise(resolve => setTimeout(resolve, 300));
      log(`lib ${version}`);
      log(`tool ${(await import('tools/saw.js')).default}`);
      log(`old lib ${(await fromOld('lib')).version}`);
      log(`beside ${(await fromOld('./beside.js')).default}`);
      log(`same ${await import('lib') === await import('/v2/lib.js')}`);
      for (const name of ['./gone.js', 'unknown']) await import(name).catch(e => log(`${name} ${e.name}`));
    </script>
    <script src="/old/classic.js"></script>
  https://a.test/v2/lib.js: export const version = 2
  https://a.test/v1/lib.js: export const version = 1
  https://a.test/v2/tools/saw.js: export default 'saw'
  https://a.test/old/classic.js: const fromOld = name => import(name)
  https://a.test/old/beside.js: export default import.meta.url
steps:
  - open: https://a.test/
