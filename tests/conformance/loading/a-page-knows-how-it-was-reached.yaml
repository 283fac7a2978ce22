title: A page can tell a visit from a reload and from Back
about: The unload handler keeps it out of the back/forward cache, so Back loads it anew.
web:
  https://a.test/: |
    <script>
      onunload = () => {};
      console.log(`a: ${performance.getEntriesByType('navigation').map(entry => `${entry.type} ${entry.name}`)}`);
    </script>
  https://b.test/: B
steps:
  - open: https://a.test/
  - reload
  - navigate: https://b.test/
  - back
