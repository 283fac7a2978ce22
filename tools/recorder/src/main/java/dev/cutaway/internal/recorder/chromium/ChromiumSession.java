package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.recorder.devtools.HeadlessBrowser;
import dev.cutaway.internal.recorder.playing.Session;
import java.time.Duration;

/** One run in Chromium. */
final class ChromiumSession implements Session {
    private final HeadlessBrowser browser;
    private final PageLog log;
    private final Targets targets;
    private final FrameTrees frames;
    private final Actions actions;

    ChromiumSession(HeadlessBrowser browser, JsonObject viewport) {
        this.browser = browser;
        DevTools devTools = browser.devTools();
        devTools.call(
                DevTools.BROWSER,
                "Browser.setDownloadBehavior",
                "behavior",
                "allow",
                "downloadPath",
                browser.folder().toString(),
                "eventsEnabled",
                true);
        log = new PageLog(devTools);
        targets = new Targets(devTools, viewport);
        frames = new FrameTrees(devTools, targets);
        actions = new Actions(browser, targets, frames, log);
    }

    @Override
    public String version() {
        return browser.version();
    }

    @Override
    public void perform(Step step) {
        log.acceptDialogs(step.acceptsDialogs());
        actions.perform(step);
    }

    @Override
    public void listenFor(Duration time) {
        browser.devTools().listenFor(time);
    }

    @Override
    public long activity() {
        return log.activity();
    }

    @Override
    public boolean isLoading() {
        return targets.isLoading();
    }

    @Override
    public boolean wantsCpu() {
        return browser.wantsCpu();
    }

    @Override
    public StepReport observe(Step step) {
        return log.drainInto(StepReport.of(step).withTabs(frames.describeTabs()));
    }

    @Override
    public void close() {
        browser.close();
    }
}
