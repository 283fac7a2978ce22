package dev.cutaway.integration;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Libraries as their authors ship them, from WebJars. */
@CutawayTest
class RealLibrariesTest {
    @Test
    void jQueryBuildsListensAndFetches(TestBrowser browser) throws IOException {
        serve(browser, "jquery/3.7.1/jquery.min.js");
        browser.serve("https://a.test/items.json", "[\"tea\", \"milk\"]");
        browser.serve("https://a.test/", """
                <!doctype html>
                <script src="https://cdn.test/jquery/3.7.1/jquery.min.js"></script>
                <form><input name="q" value="a b"><input type="checkbox" name="c" checked></form>
                <ul data-max-items="2"></ul>
                <script>
                  $(async () => {
                    const items = await $.getJSON('/items.json');
                    $('ul').append(items.map(item => $('<li>', {text: item, class: 'item'})));
                    console.log($('li:last').text(), $('ul').data('maxItems') + 1, $('form').serialize());
                  });
                  $(document).on('click', '.item', function () {
                    $(this).toggleClass('done').wrapInner('<s></s>').siblings().fadeOut(100, function () {
                      console.log($('.done').html(), $(this).is(':visible'), $(this).css('display'));
                    });
                  });
                </script>
                """);

        Tab tab = browser.open("https://a.test/");
        browser.lastStep().assertConsole("milk 3 q=a%20b&c=on");

        tab.click("li").assertConsole("<s>tea</s> false none");
    }

    @Test
    void reactRendersAndFollowsClicksAndTyping(TestBrowser browser) throws IOException {
        serve(browser, "react/18.3.1/umd/react.production.min.js");
        serve(browser, "react-dom/18.3.1/umd/react-dom.production.min.js");
        browser.serve("https://a.test/", """
                <!doctype html>
                <script src="https://cdn.test/react/18.3.1/umd/react.production.min.js"></script>
                <script src="https://cdn.test/react-dom/18.3.1/umd/react-dom.production.min.js"></script>
                <div id="root"></div>
                <script>
                  const {createElement: h, useState, useEffect} = React;
                  function List() {
                    const [items, setItems] = useState(['tea']), [draft, setDraft] = useState('');
                    useEffect(() => console.log(document.querySelector('ul').outerHTML), [items]);
                    const add = event => { event.preventDefault(); setItems([draft, ...items]); setDraft(''); };
                    return h('form', {onSubmit: add},
                      h('input', {value: draft, onChange: event => setDraft(event.target.value.toUpperCase())}),
                      h('button', null, 'Add'),
                      h('ul', {style: {opacity: 1 / items.length}}, items.map(item => h('li', {key: item}, item))));
                  }
                  ReactDOM.createRoot(root).render(h(List));
                </script>
                """);
        Tab tab = browser.open("https://a.test/");
        browser.lastStep().assertConsole("<ul style=\"opacity: 1;\"><li>tea</li></ul>");

        tab.click("input");
        browser.play(Step.of(Verb.TYPE, "jam"));

        tab.click("button").assertConsole("<ul style=\"opacity: 0.5;\"><li>JAM</li><li>tea</li></ul>");
    }

    @Test
    void theHistoryRouterFollowsTheBackButton(TestBrowser browser) throws IOException {
        serve(browser, "history/4.10.1/umd/history.min.js");
        browser.serve("https://a.test/", """
                <script src="https://cdn.test/history/4.10.1/umd/history.min.js"></script>
                <script>
                  const router = History.createBrowserHistory();
                  router.listen((place, action) => console.log(action, place.pathname, place.state?.step));
                </script>
                """);
        Tab tab = browser.open("https://a.test/");

        tab.eval("router.push('/cart', {step: 1}); router.push('/pay', {step: 2})")
                .assertConsole("PUSH /cart 1", "PUSH /pay 2");

        tab.back().assertConsole("POP /cart 1");
        tab.assertUrl("https://a.test/cart");
    }

    /** Comlink 4 has no WebJar, so it comes from npm. */
    @Test
    void comlinkCallsAWorkerAndIsCalledBack(TestBrowser browser) throws IOException {
        Path library = Path.of(System.getProperty("cutaway.root"), "node_modules/comlink/dist/umd/comlink.min.js");
        assumeTrue(Files.exists(library), "needs `npm ci`");
        browser.serve("https://a.test/comlink.js", Files.readString(library));
        browser.serve("https://a.test/worker.js", """
                importScripts('/comlink.js');
                Comlink.expose({ async twice(n, report) { await report('working on ' + n); return 2 * n; } });
                """);
        browser.serve("https://a.test/", """
                <script src="/comlink.js"></script>
                <script>
                  Comlink.wrap(new Worker('/worker.js'))
                    .twice(21, Comlink.proxy(text => console.log(text)))
                    .then(result => console.log(result));
                </script>
                """);

        browser.open("https://a.test/");

        browser.lastStep().assertConsole("working on 21", "42");
    }

    private static void serve(TestBrowser browser, String path) throws IOException {
        try (InputStream file = RealLibrariesTest.class.getResourceAsStream("/META-INF/resources/webjars/" + path)) {
            browser.serve(Resource.of("https://cdn.test/" + path).withBody(file.readAllBytes()));
        }
    }
}
