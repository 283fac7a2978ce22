title: A document's encoding comes from its header, or else its meta element; text is never markup
about: Each body is UTF-8, so a page that declares another encoding shows other letters.
web:
  https://a.test/: |
    <iframe src="/latin"></iframe><iframe src="/meta"></iframe><iframe src="/header-wins"></iframe><iframe src="/plain.txt"></iframe>
    <script>
      onload = () => {
        for (const {contentDocument: page} of document.querySelectorAll('iframe')) {
          console.log(`a: ${page.characterSet} ${page.contentType} ${page.compatMode} ${escape(page.body.textContent)} ${page.body.firstChild.nodeName}`);
        }
      };
    </script>
  https://a.test/latin: {headers: {Content-Type: "text/html; charset=iso-8859-1"}, body: é}
  https://a.test/meta: {headers: {Content-Type: text/html}, body: "<!doctype html><meta charset=windows-1251>é"}
  https://a.test/header-wins: <meta charset=windows-1251>é
  https://a.test/plain.txt: {headers: {Content-Type: "text/plain; charset=utf-8"}, body: "\n<b>é&amp;</b>"}
steps:
  - open: https://a.test/
