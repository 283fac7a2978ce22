title: A script is refused for a wrong type under nosniff, and for a wrong hash
about: A module always needs a JavaScript type. Another origin's hash can be checked only with CORS.
web:
  https://a.test/: |
    <script src="/loose.txt"></script>
    <script src="/strict.txt" onerror="console.log('a: nosniff refused')"></script>
    <script src="/image.png" onerror="console.log('a: image refused')"></script>
    <script src="/empty.js" integrity="sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=" onload="console.log('a: hash matched')"></script>
    <script src="/changed.js" integrity="sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=" onerror="console.log('a: hash differed')"></script>
    <script src="https://b.test/empty.js" integrity="sha256-47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=" onerror="console.log('a: hash needs CORS')"></script>
    <script type="module" src="/module.txt" onerror="console.log('a: module refused')"></script>
  https://a.test/loose.txt: "console.log('a: text ran')"
  https://a.test/module.txt: "console.log('a: module ran')"
  https://a.test/strict.txt: {headers: {X-Content-Type-Options: nosniff}, body: "console.log('a: strict ran')"}
  https://a.test/image.png: "console.log('a: image ran')"
  https://a.test/empty.js: ""
  https://a.test/changed.js: "1"
  https://b.test/empty.js: ""
steps:
  - open: https://a.test/
