package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.formats.input.Strokes;
import dev.cutaway.internal.recorder.devtools.BrowserException;
import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.recorder.devtools.HeadlessBrowser;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Does what each verb says. It does not wait for the outcome, which may be a dialog or a page that never answers. */
final class Actions {
    private static final Map<String, String> SERVICE_TYPES =
            Map.of("network", "network.mojom.NetworkService", "gpu", "GPU");
    private static final Set<Verb> PLAYED = EnumSet.of(
            Verb.OPEN,
            Verb.NAVIGATE,
            Verb.CLICK,
            Verb.MOVE,
            Verb.SCROLL,
            Verb.TAP,
            Verb.SWIPE,
            Verb.PINCH,
            Verb.TYPE,
            Verb.PRESS,
            Verb.EVAL,
            Verb.BACK,
            Verb.FORWARD,
            Verb.RELOAD,
            Verb.CLOSE,
            Verb.KILL,
            Verb.WAIT);

    private final HeadlessBrowser browser;
    private final DevTools devTools;
    private final Targets targets;
    private final FrameTrees frames;
    private final PageLog log;
    private final Mouse mouse;
    private final List<JsonObject> trace = new ArrayList<>();
    private boolean tracing;
    private int lastOpened;

    Actions(HeadlessBrowser browser, Targets targets, FrameTrees frames, PageLog log) {
        this.browser = browser;
        this.devTools = browser.devTools();
        this.targets = targets;
        this.frames = frames;
        this.log = log;
        this.mouse = new Mouse(devTools, frames);
        devTools.onEvent(event -> {
            if (event.method().equals("Tracing.dataCollected")) {
                trace.addAll(event.params().objects("value"));
            }
            tracing &= !event.method().equals("Tracing.tracingComplete");
        });
    }

    static boolean canPlay(Step step) {
        return switch (step.verb()) {
            case OPEN -> !step.json().containsKey("container");
            case KILL -> step.text().isEmpty() || SERVICE_TYPES.containsKey(step.text());
            default -> PLAYED.contains(step.verb());
        };
    }

    void perform(Step step) {
        switch (step.verb()) {
            case OPEN ->
                lastOpened = targets.open(
                        step.text(), step.json().flag("private") ? Optional.of(targets.incognito()) : Optional.empty());
            case WAIT -> {
                step.tab().ifPresent(this::activate);
                devTools.listenFor(Duration.ofMillis(step.number()));
            }
            default -> performInTab(step, step.tab().orElse(lastOpened));
        }
    }

    private void activate(int tab) {
        devTools.call(DevTools.BROWSER, "Target.activateTarget", "targetId", targets.targetOf(tab));
    }

    private void performInTab(Step step, int tab) {
        activate(tab);
        String page = targets.sessionOf(tab);
        switch (step.verb()) {
            case NAVIGATE -> devTools.send(page, "Page.navigate", "url", step.text(), "transitionType", "typed");
            case CLICK -> mouse.click(frames.pathTo(tab, step.frame()), step.text());
            case MOVE -> mouse.move(frames.pathTo(tab, step.frame()), step.text());
            case SCROLL ->
                mouse.scroll(
                        frames.pathTo(tab, step.frame()),
                        step.json().optionalString("over").orElse(""),
                        step.number());
            case TAP ->
                mouse.fingersAt(frames.pathTo(tab, step.frame()), step.text()).draw(Strokes.tap());
            case SWIPE ->
                fingersOver(step, tab)
                        .draw(Strokes.swipe(
                                step.text(),
                                step.json().containsKey("by") ? step.json().longValue("by") : Strokes.USUAL_SWIPE));
            case PINCH -> fingersOver(step, tab).draw(Strokes.pinch(step.number()));
            case TYPE -> new Keyboard(devTools, page).type(step.text());
            case PRESS -> new Keyboard(devTools, page).press(step.text());
            case EVAL -> evaluate(last(frames.pathTo(tab, step.frame())), step.text());
            case BACK -> traverse(page, -1);
            case FORWARD -> traverse(page, 1);
            case RELOAD -> devTools.send(page, "Page.reload");
            case CLOSE -> devTools.send(page, "Page.close");
            case KILL ->
                browser.kill(
                        step.text().isEmpty()
                                ? pidOf(page, last(frames.pathTo(tab, step.frame())))
                                : pidOf(step.text()));
            default -> throw new IllegalArgumentException("cannot play " + step);
        }
    }

    private Fingers fingersOver(Step step, int tab) {
        return mouse.fingersAt(
                frames.pathTo(tab, step.frame()),
                step.json().optionalString("over").orElse(""));
    }

    private void evaluate(Frame frame, String script) {
        long context = targets.contextOf(frame.session(), frame.id());
        devTools.ask(log::didEvaluate, frame.session(), "Runtime.evaluate", "expression", script, "contextId", context);
    }

    private void traverse(String page, int delta) {
        JsonObject history = devTools.call(page, "Page.getNavigationHistory");
        List<JsonObject> entries = history.objects("entries");
        int index = history.intValue("currentIndex") + delta;
        if (index >= 0 && index < entries.size()) {
            devTools.send(
                    page,
                    "Page.navigateToHistoryEntry",
                    "entryId",
                    entries.get(index).longValue("id"));
        }
    }

    /** Only the first event of a trace tells which process has which frame. */
    private long pidOf(String page, Frame frame) {
        trace.clear();
        tracing = true;
        devTools.call(page, "Tracing.start", "categories", "-*,disabled-by-default-devtools.timeline");
        devTools.call(page, "Tracing.end");
        devTools.await("the trace", () -> !tracing);
        return trace.stream()
                .filter(event -> "TracingStartedInBrowser".equals(event.get("name")))
                .flatMap(event -> event.object("args").object("data").objects("frames").stream())
                .filter(traced -> frame.id().equals(traced.get("frame")))
                .findFirst()
                .orElseThrow(() -> new BrowserException("the browser does not say which process has the frame"))
                .longValue("processId");
    }

    private long pidOf(String service) {
        return devTools.call(DevTools.BROWSER, "SystemInfo.getProcessInfo").objects("processInfo").stream()
                .filter(process -> process.string("type").equals(SERVICE_TYPES.get(service)))
                .findFirst()
                .orElseThrow(() -> new BrowserException("the browser has no " + service + " process"))
                .longValue("id");
    }

    private static Frame last(List<Frame> path) {
        return path.get(path.size() - 1);
    }
}
