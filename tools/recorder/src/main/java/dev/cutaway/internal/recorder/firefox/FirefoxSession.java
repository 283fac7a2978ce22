package dev.cutaway.internal.recorder.firefox;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Dialog;
import dev.cutaway.formats.Download;
import dev.cutaway.formats.FrameReport;
import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.TabReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.internal.recorder.devtools.BrowserException;
import dev.cutaway.internal.recorder.playing.Session;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** One run in Firefox. Each verb is a command of the agent's. */
final class FirefoxSession implements Session {
    private final HeadlessFirefox browser;
    private int lastOpened;

    FirefoxSession(HeadlessFirefox browser) {
        this.browser = browser;
    }

    /** Gives the browser the scenario's extensions and system modules, or ends it. */
    FirefoxSession install(Scenario scenario) {
        JsonObject settings = scenario.settings();
        try {
            browser.call(
                    "install",
                    JsonObject.empty()
                            .with("modules", settings.object("system_modules"))
                            .with("extensions", settings.objects("extensions")));
        } catch (BrowserException e) {
            close();
            throw e;
        }
        return this;
    }

    @Override
    public String version() {
        return browser.version();
    }

    @Override
    public void perform(Step step) {
        JsonObject target = JsonObject.empty()
                .with("tab", step.tab().orElse(lastOpened))
                .with("frame", step.frame().orElse(""));
        browser.call("answerDialogs", JsonObject.empty().with("accept", step.acceptsDialogs()));
        if (step.verb() != Verb.OPEN
                && (!List.of(Verb.WAIT, Verb.PRIVILEGED).contains(step.verb())
                        || step.tab().isPresent())) {
            browser.call("activate", target);
        }
        switch (step.verb()) {
            case OPEN ->
                lastOpened = browser.call(
                                "open",
                                target.with("text", step.text())
                                        .with("private", step.json().flag("private"))
                                        .with(
                                                "container",
                                                step.json()
                                                        .optionalString("container")
                                                        .orElse("")))
                        .intValue("tab");
            case WAIT -> listenFor(Duration.ofMillis(step.number()));
            case KILL ->
                browser.processes().kill(browser.call("prepareKill", target).longValue("pid"));
            default -> browser.call(step.verb().name().toLowerCase(Locale.ROOT), target.with("text", step.text()));
        }
    }

    @Override
    public void listenFor(Duration time) {
        browser.runFor(time);
    }

    @Override
    public long activity() {
        return browser.events().count();
    }

    @Override
    public boolean isLoading() {
        return browser.call("loading", JsonObject.empty()).flag("loading");
    }

    @Override
    public boolean wantsCpu() {
        return browser.processes().wantsCpu();
    }

    @Override
    public StepReport observe(Step step) {
        List<TabReport> tabs = browser.call("tabs", JsonObject.empty()).objects("tabs").stream()
                .map(tab -> TabReport.of(
                        tab.intValue("tab"),
                        tab.intValue("index"),
                        tab.intValue("length"),
                        new FrameReport(tab.object("frame"))))
                .toList();
        List<JsonObject> events = browser.events().take();
        return StepReport.of(step)
                .withTabs(tabs)
                .withConsole(select(events, "console", ConsoleLine::of))
                .withDialogs(select(events, "dialog", Dialog::of))
                .withDownloads(select(events, "download", Download::of));
    }

    private static <T> List<T> select(List<JsonObject> events, String kind, Function<String, T> entry) {
        return events.stream()
                .flatMap(event -> event.optionalString(kind).stream())
                .map(entry)
                .toList();
    }

    @Override
    public void close() {
        browser.close();
    }
}
