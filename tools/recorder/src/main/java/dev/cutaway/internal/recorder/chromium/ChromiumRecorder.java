package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.internal.recorder.devtools.HeadlessBrowser;
import dev.cutaway.internal.recorder.playing.Recorder;
import dev.cutaway.internal.recorder.playing.Session;
import dev.cutaway.internal.recorder.proxy.WebProxy;
import java.nio.file.Path;

/** Records a real Chromium, over the DevTools protocol. */
public final class ChromiumRecorder extends Recorder {
    private final Path program;

    public ChromiumRecorder(Path program) {
        super("a real browser");
        this.program = program;
    }

    @Override
    protected boolean canPlay(Step step) {
        return Actions.canPlay(step);
    }

    @Override
    protected boolean canSetUp(String key) {
        return key.equals("viewport");
    }

    @Override
    protected Session start(Scenario scenario, WebProxy proxy) {
        HeadlessBrowser browser = HeadlessBrowser.launch(program, proxy.browserFlags());
        try {
            return new ChromiumSession(browser, scenario.settings().object("viewport"));
        } catch (RuntimeException e) {
            browser.close();
            throw e;
        }
    }
}
