package dev.cutaway.internal.cli;

import static org.junit.jupiter.api.Assumptions.abort;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.internal.recorder.devtools.BrowserFinder;
import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.recorder.devtools.DevToolsEvent;
import dev.cutaway.internal.recorder.devtools.HeadlessBrowser;
import java.util.ArrayList;
import java.util.List;

/** One tab of a real Chromium, used with mouse and keyboard. Without a Chromium, the tests that want one skip. */
final class Chromium implements RealTab {
    private final HeadlessBrowser browser =
            HeadlessBrowser.launch(BrowserFinder.find().orElseGet(() -> abort("no Chrome or Chromium is installed")));
    private final DevTools devTools = browser.devTools();
    private final String tab = browser.newPage("about:blank");
    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private boolean loaded;

    Chromium() {
        devTools.onEvent(this::hear);
        List.of("Page", "Runtime", "Log", "Network").forEach(domain -> devTools.call(tab, domain + ".enable"));
    }

    @Override
    public void open(String url, int width) {
        devTools.call(
                tab,
                "Emulation.setDeviceMetricsOverride",
                "width",
                width,
                "height",
                800,
                "deviceScaleFactor",
                1,
                "mobile",
                false);
        // An address that differs only in its fragment would not load anew.
        load("about:blank");
        requests.clear();
        load(url);
    }

    /** The console's errors since the last call. */
    List<String> takeErrors() {
        List<String> taken = List.copyOf(errors);
        errors.clear();
        return taken;
    }

    /** What the open page has asked for, itself included. */
    List<String> requests() {
        return requests.stream().filter(url -> !url.startsWith("data:")).toList();
    }

    /** The visible text of each element that matches. */
    List<String> texts(String selector) {
        return evaluate("[...document.querySelectorAll(%s)].map(it => it.innerText)".formatted(quote(selector)))
                .strings("value");
    }

    String text(String selector) {
        return String.join("\n", texts(selector));
    }

    @Override
    public Object valueOf(String expression) {
        return evaluate(expression).get("value");
    }

    /** Clicks the first element that matches and contains the text. */
    void click(String selector, String text) {
        JsonObject box = evaluate("""
                const target = [...document.querySelectorAll(%s)].find(it => it.textContent.includes(%s));
                target.scrollIntoView({block: "center"});
                target.getBoundingClientRect().toJSON()""".formatted(quote(selector), quote(text))).object("value");
        double x = box.doubleValue("x") + box.doubleValue("width") / 2;
        double y = box.doubleValue("y") + box.doubleValue("height") / 2;
        clickAt(x, y);
    }

    /** The point of the window that lies these fractions of the way across and down the first match. */
    JsonObject pointIn(String selector, double across, double down) {
        return evaluate("""
const target = document.querySelector(%s);
target.scrollIntoView({block: "center"});
const box = target.getBoundingClientRect();
({x: box.x + box.width * %s, y: box.y + box.height * %s})""".formatted(quote(selector), across, down)).object("value");
    }

    void turnWheelAt(double x, double y, int pixels) {
        devTools.call(
                tab, "Input.dispatchMouseEvent", "type", "mouseWheel", "x", x, "y", y, "deltaX", 0, "deltaY", pixels);
    }

    void clickAt(double x, double y) {
        for (String type : List.of("mousePressed", "mouseReleased")) {
            devTools.call(
                    tab, "Input.dispatchMouseEvent", "type", type, "x", x, "y", y, "button", "left", "clickCount", 1);
        }
    }

    void middleClickAt(double x, double y) {
        for (String type : List.of("mousePressed", "mouseReleased")) {
            devTools.call(
                    tab, "Input.dispatchMouseEvent", "type", type, "x", x, "y", y, "button", "middle", "clickCount", 1);
        }
    }

    /** Enters a text as a dead key or an input method does. */
    void compose(String meanwhile, String text) {
        devTools.call(tab, "Input.imeSetComposition", "text", meanwhile, "selectionStart", 0, "selectionEnd", 0);
        devTools.call(tab, "Input.insertText", "text", text);
    }

    @Override
    public void press(String key) {
        String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : null;
        Integer code = key.equals("Tab") ? Integer.valueOf(9) : key.equals(" ") ? Integer.valueOf(32) : null;
        devTools.call(
                tab,
                "Input.dispatchKeyEvent",
                "type",
                "keyDown",
                "key",
                key,
                "text",
                text,
                "windowsVirtualKeyCode",
                code);
        devTools.call(tab, "Input.dispatchKeyEvent", "type", "keyUp", "key", key, "windowsVirtualKeyCode", code);
    }

    /** Replaces a field's text, as by typing. */
    void type(String selector, String text) {
        evaluate("const field = document.querySelector(%s); field.focus(); field.select()".formatted(quote(selector)));
        devTools.call(tab, "Input.insertText", "text", text);
    }

    /** Waits until an element matches. */
    void await(String selector) {
        evaluate("""
                new Promise(resolve => {
                  const check = () => document.querySelector(%s) && resolve();
                  new MutationObserver(check).observe(document, {subtree: true, childList: true, attributes: true});
                  check();
                })""".formatted(quote(selector)));
    }

    @Override
    public void close() {
        browser.close();
    }

    private void load(String url) {
        loaded = false;
        devTools.call(tab, "Page.navigate", "url", url);
        devTools.await("the load of " + url, () -> loaded);
    }

    private JsonObject evaluate(String script) {
        JsonObject answer = devTools.call(
                tab, "Runtime.evaluate", "expression", "{" + script + "}", "returnByValue", true, "awaitPromise", true);
        if (answer.containsKey("exceptionDetails")) {
            throw new AssertionError(
                    script + " threw " + answer.object("result").get("description"));
        }
        return answer.object("result");
    }

    private void hear(DevToolsEvent event) {
        switch (event.method()) {
            case "Page.loadEventFired" -> loaded = true;
            case "Network.requestWillBeSent" ->
                requests.add(event.params().object("request").string("url"));
            case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Page.javascriptDialogOpening" ->
                errors.add(event.params().toString());
            case "Log.entryAdded" -> {
                if (event.params().object("entry").string("level").equals("error")) {
                    errors.add(event.params().toString());
                }
            }
            default -> {}
        }
    }

    private static String quote(String text) {
        return JsonObject.empty().with("text", text) + ".text";
    }
}
