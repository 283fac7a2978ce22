title: Actors, the browser's own script in two processes
about: >-
  Firefox's user interface is script in the parent process, which never holds a page's DOM. To reach a
  document it uses a pair of actors, one in each process, that can only send each other messages.
exercise: >-
  Take `allFrames` out of the registration. What does the walk over the frames throw, and which
  process decides that?
model: firefox
system_modules:
  TitleChild.sys.mjs: |
    export class TitleChild extends JSWindowActorChild {
      receiveMessage({name}) {
        return name === "read" ? this.document.title : new Promise(() => {});
      }
    }
web:
  https://news.test/: <title>News</title><iframe name=ad src="https://ads.test/"></iframe>
  https://ads.test/: <title>Advert</title>
steps:
  - privileged: |
      ChromeUtils.registerWindowActor("Title", {
        child: {esModuleURI: "resource://scenario/TitleChild.sys.mjs"},
        allFrames: true,
      });
      var actors = () => gBrowser.selectedBrowser.browsingContext.getAllBrowsingContextsInSubtree()
        .map(frame => frame.currentWindowGlobal.getActor("Title"));
    note: A `privileged` step runs in the parent process, with the system principal.
  - open: https://news.test/
    note: Both renderers learn of the registration. Neither loads the module yet.
    expect: {processes: 2}
  - privileged: |
      var file = PathUtils.join(PathUtils.profileDir, "titles.json");
      Promise.all(actors().map(actor => actor.sendQuery("read")))
        .then(titles => IOUtils.writeJSON(file, titles, {tmpPath: file + ".tmp"}))
        .then(() => IOUtils.readUTF8(file))
        .then(console.log);
    note: >-
      The first query makes each child. The parent then saves the answers on its I/O thread, to a
      temporary file that takes the real one's place.
    expect: {console: ['["News","Advert"]'], events: [ActorCreated, IOUtils]}
  - privileged: actors()[1].sendQuery("wait").catch(error => console.log(error.name))
    note: The advert's actor gets a query that it never answers.
  - kill:
    frame: ad
    predict:
      question: The advert's process dies. Does the parent wait for ever?
      answer: No. The pair ends with its document, and each query that is still open is rejected.
    expect: {console: [AbortError], events: [ActorDestroyed]}
