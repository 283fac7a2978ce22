package dev.cutaway.integration;

import dev.cutaway.testkit.AllowNotSimulated;
import dev.cutaway.testkit.CutawayTest;
import dev.cutaway.testkit.Tab;
import dev.cutaway.testkit.TestBrowser;
import org.junit.jupiter.api.Test;

/** What scripts see of windows and locations, within an origin and across origins. */
@CutawayTest
class WindowObjectsTest {
    private static final String ATTEMPT =
            "<script>function attempt(work) { try { return work(); } catch (e) { return e.name; } }</script>";

    @Test
    void aPopupGetsTheBoundsThatFitTheScreen(TestBrowser browser) {
        browser.serve("https://a.test/", """
                <button onclick="popup = window.open('/popup', '', 'width=300,height=5,left=5000,top=40')">Open</button>
                <script>show = w => console.log(w.innerWidth, w.outerHeight, w.screenX, w.screenY, w.toolbar.visible)</script>
                """);
        browser.serve("https://a.test/popup", "Popup");
        Tab tab = browser.open("https://a.test/");
        tab.click("button");

        tab.eval("show(popup); popup.resizeBy(100, 100); popup.moveTo(-5, 7); resizeTo(200, 200)")
                .assertConsole("300 100 980 40 false");
        tab.eval("show(popup); show(window)").assertConsole("400 200 0 7 false", "1280 800 0 0 true");
    }

    @Test
    void aLocationBelongsToOneWindow(TestBrowser browser) {
        browser.serve("https://a.test/", ATTEMPT + "<iframe src=/one></iframe>");
        browser.serve("https://a.test/one", "One");
        browser.serve("https://a.test/two", "Two");
        Tab tab = browser.open("https://a.test/");
        tab.eval("old = frames[0].location; old.href = '/two'");

        tab.eval("old.href = '/one'; console.log(old === frames[0].location, attempt(() => location.protocol = '1'))")
                .assertConsole("false SyntaxError");
        tab.eval("console.log(frames[0].location.pathname)").assertConsole("/two");
    }

    @Test
    void urlsFollowTheEntryRealmAndMessagesTheIncumbent(TestBrowser browser) {
        browser.serve("https://a.test/top/", "<iframe src=/inner/></iframe>");
        browser.serve("https://a.test/inner/", """
                <script>
                  onmessage = e => console.log(e.data, e.source === parent);
                  function post() { postMessage('by the frame'); }
                  function go() { location.href = 'next'; }
                </script>""");
        browser.serve("https://a.test/top/next", "<script>console.log(document.referrer)</script>");
        Tab tab = browser.open("https://a.test/top/");

        tab.eval("""
                const inner = frames[0];
                inner.postMessage.call(inner, 'call');
                inner.post();
                inner.queueMicrotask(inner.postMessage.bind(inner, 'bind'));
                """).assertConsole("call true", "by the frame false", "bind true");
        tab.eval("Promise.resolve().then(async () => { await 0; frames[0].go(); })")
                .assertConsole("https://a.test/inner/");
    }

    @Test
    void anEventBelongsToItsTargetsRealmAndThisIsTheWindow(TestBrowser browser) {
        browser.serve(
                "https://a.test/", "<iframe srcdoc=Frame></iframe><p id=twin></p><img name=twin><a name=twin></a>");

        browser.open("https://a.test/").eval("""
                console.log(Function('return this')() === window, eval('(function () { return this })')() === window);
                const named = Object.getPrototypeOf(Window.prototype);
                console.log(twin.length, twin instanceof HTMLCollection, Object.hasOwn(named, 'twin'), delete named.twin);
                frames[0].onclick = e => console.log(e instanceof frames[0].Event, e instanceof Event);
                frames[0].document.body.click();
                """).assertConsole("true true", "2 true true false", "true false");
    }

    @Test
    void plainHttpMayRelaxItsDomain(TestBrowser browser) {
        browser.serve("http://a.test/", ATTEMPT + "<iframe src=http://www.a.test/></iframe>");
        browser.serve("http://www.a.test/", "<title>Inner</title><script>document.domain = 'a.test'</script>");

        browser.open("http://a.test/").eval("""
                console.log(attempt(() => frames[0].document.title));
                document.domain = 'a.test';
                console.log(frames[0].document.title, new Document().domain);
                """).assertConsole("SecurityError", "Inner a.test");
    }

    @Test
    void documentsCanBeMadeAndFetchedWithoutAFrame(TestBrowser browser) {
        browser.serve("https://a.test/", "<title>Home</title>");

        browser.open("https://a.test/").eval("""
                const xml = document.implementation.createDocument(null, 'Root');
                console.log(xml.documentElement.localName, xml.createElement('Leaf').localName, xml.location);
                const request = new XMLHttpRequest();
                request.open('GET', '/');
                request.responseType = 'document';
                request.onload = () => console.log(request.response.title, request.response === request.responseXML);
                request.send();
                """).assertConsole("Root Leaf null", "Home true");
    }

    @Test
    void anotherOriginShowsOnlyItsCrossOriginProperties(TestBrowser browser) {
        browser.serve("https://a.test/", ATTEMPT + "<iframe src=https://b.test/></iframe>");
        browser.serve("https://b.test/", """
                <iframe name=kid></iframe>
                <script>onmessage = e => console.log(e.data, e.source === parent)</script>""");

        browser.open("https://a.test/")
                .eval("""
                const other = frames[0], own = Object.getOwnPropertyDescriptor;
                console.log(Reflect.ownKeys(other.location).map(String).slice(0, 4), Object.keys(other), Object.getPrototypeOf(other));
                console.log(own(other, 'top').get.name, own(other, 'top').set, own(other.location, 'href').get, other.postMessage.length);
                console.log(other.kid === other[0], other.close === other.close, other.close === close, other.then);
                console.log([() => other.name, () => other.top = 1, () => 'x' in other, () => delete other[0],
                    () => own(window, 'name').get.call(other), () => own(location, 'href').get.call(other.location),
                    () => other.location.href].map(attempt).every(name => name === 'SecurityError'));
                postMessage.call(other, 'borrowed', '*');
                """)
                .assertConsole(
                        "href,replace,then,Symbol(Symbol.toStringTag) 0 null",
                        "get top undefined undefined 1",
                        "true true false undefined",
                        "true",
                        "borrowed true");
    }

    @Test
    void framesAndLocationsCannotBeRedefined(TestBrowser browser) {
        browser.serve("https://a.test/", ATTEMPT + "<iframe></iframe>");

        browser.open("https://a.test/").eval("""
                console.log(delete window[0], delete window[1], Reflect.defineProperty(window, 1, {value: 1}));
                console.log(attempt(() => location.__proto__ = {}), Reflect.set(location, 'valueOf', 1));
                console.log(Object.getOwnPropertyDescriptor(window, 'screen').get.call(frames[0]) instanceof frames[0].Screen);
                """).assertConsole("false true false", "TypeError false", "true");
    }

    @Test
    void aFrameThatKeepsItsFirstWindowStillGetsADomainOfItsOwn(TestBrowser browser) {
        browser.serve("http://a.test/", ATTEMPT + "<iframe src=/inner></iframe><script>frames[0].touched = 1</script>");
        browser.serve(
                "http://a.test/inner", "<script>document.domain = document.domain; console.log(touched)</script>");

        Tab tab = browser.open("http://a.test/");

        browser.lastStep().assertConsole("1");
        tab.eval("console.log(attempt(() => frames[0].document))").assertConsole("SecurityError");
    }

    @Test
    @AllowNotSimulated("printing")
    void printingFiresItsEventsOnce(TestBrowser browser) {
        browser.serve("https://a.test/", "Page");

        browser.open("https://a.test/").eval("""
                onbeforeprint = onafterprint = e => { console.log(e.type); print(); };
                print();
                """).assertConsole("beforeprint", "afterprint");
    }

    @Test
    void aTargetWithDanglingMarkupNamesNoWindow(TestBrowser browser) {
        browser.serve("https://a.test/", "<a href=/next target='\n<p>Secret'>Go</a>");
        browser.serve("https://a.test/next", "<script>console.log(JSON.stringify(name), opener)</script>");

        browser.open("https://a.test/").click("a").assertConsole("\"\" null");
    }
}
