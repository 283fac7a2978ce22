title: An origin's private files change only when their stream is closed
web:
  https://a.test/: &page |
    <script>
      const run = job => job().then(value => console.log('result: ' + value), error => console.log('error: ' + error.name));
      const root = () => navigator.storage.getDirectory();
      const read = async () => JSON.stringify(await (await (await (await root()).getFileHandle('f')).getFile()).text());
    </script>
  https://b.test/: *page
  https://a.test/clear: {headers: {Clear-Site-Data: '"storage"'}}
steps:
  - open: https://a.test/
  - eval: |
      run(async () => {
        window.file = await (await root()).getFileHandle('f', {create: true});
        window.stream = await file.createWritable();
        await stream.write('abc');
        return read();
      })
  - eval: run(async () => (await root()).removeEntry('f'))
  - eval: run(async () => { await stream.seek(5); await stream.write(new Blob(['xy'])); await stream.truncate(6); await stream.close(); return read() })
  - eval: run(async () => (await root()).getDirectoryHandle('f'))
  - eval: run(async () => (await root()).getFileHandle('..'))
  - eval: run(async () => (await root()).resolve(structuredClone(file)))
  - eval: run(() => showOpenFilePicker())
  - eval: run(async () => (await file.createWritable()).write('lost'))
  - kill
  - reload
  - eval: run(read)
  - navigate: https://b.test/
  - eval: run(read)
  - navigate: https://a.test/
  - eval: run(async () => { await fetch('/clear'); return read() })
