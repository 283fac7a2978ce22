title: A page that forwards while loading is parsed no further
about: The script runs to its end, but later scripts and the load event never come, even if the navigation comes to nothing.
web:
  https://a.test/: |
    <script>
      for (const type of ['DOMContentLoaded', 'load', 'pageshow', 'pagehide']) addEventListener(type, () => console.log('a: ' + type));
      location = location.search ? '/empty' : 'https://b.test/';
      console.log('a: same script');
    </script>
    <script>console.log('a: next script')</script>
  https://a.test/empty: {status: 204}
  https://b.test/: <p>B
steps:
  - open: https://a.test/
  - open: https://a.test/?stay
  - eval: "console.log('a: ' + document.readyState)"
