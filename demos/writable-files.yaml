title: Writable files
about: >-
  A renderer cannot open a file. An editor on the web can save one all the same, because the browser
  process does it, for the one file that the user has picked.
exercise: >-
  Change `permission: allow` to `block`. What does the page get, and could it still read the file?
web:
  https://editor.test/: |
    <button id="load">Open</button> <button id="edit">Edit</button>
    <script>
      let file;
      load.onclick = async () => {
        [file] = await showOpenFilePicker();
        console.log(`${file.name}: ${await (await file.getFile()).text()}`);
      };
      const write = async text => {
        const stream = await file.createWritable();
        await stream.write(text);
        return stream;
      };
      edit.onclick = async () => (await write('Buy bread')).close();
    </script>
steps:
  - open: https://editor.test/
  - click: "#load"
    disk: {documents/list.txt: Buy milk}
    pick: documents/list.txt
    note: The browser process shows the picker. The page gets a handle and a name, and no path.
    expect: {events: [FilePicker], console: ["list.txt: Buy milk"]}
  - click: "#edit"
    permission: allow
    predict:
      question: The user has picked the file. May the page change it?
      answer: Not yet. Opening allows only reading, so the browser asks before the first write.
    expect: {dialogs: [permission], events: [FileWrite]}
  - eval: write('Buy ch')
    note: The page writes again, and has not closed the stream yet.
  - kill
  - reload
  - click: "#load"
    pick: documents/list.txt
    predict:
      question: The renderer died in the middle of that. What is in the file?
      answer: What was there before. Writes go to a copy, which takes the file's place only at close().
    expect: {console: ["list.txt: Buy bread"]}
