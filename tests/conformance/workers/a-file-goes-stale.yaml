title: A File goes stale when its file changes
web:
  https://a.test/: |
    <script>
      const save = async (handle, text) => { const w = await handle.createWritable(); await w.write(text); await w.close(); };
      const byReader = blob => new Promise((resolve, reject) => {
        const reader = new FileReader();
        reader.onload = () => resolve(reader.result);
        reader.onerror = () => reject(reader.error);
        reader.readAsText(blob);
      });
      const read = async blob => (await Promise.allSettled([blob.text(), blob.slice(1).text(), byReader(blob)]))
        .map(outcome => outcome.value ?? outcome.reason.name).join();
      const run = job => job().then(value => console.log('result: ' + value), error => console.log('error: ' + error.name));
    </script>
steps:
  - open: https://a.test/
  - eval: |
      run(async () => {
        window.root = await navigator.storage.getDirectory();
        window.handle = await root.getFileHandle('a.txt', {create: true});
        await save(handle, 'old');
        window.file = await handle.getFile();
        return read(file);
      })
  - eval: |
      run(async () => {
        await save(handle, 'newer');
        window.fresh = await handle.getFile();
        return [await read(file), file.size, await read(fresh)].join(' ');
      })
  - eval: run(async () => { await root.removeEntry('a.txt'); return read(fresh); })
