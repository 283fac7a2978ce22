package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.formats.ConsoleLine;
import dev.cutaway.formats.Event;
import dev.cutaway.formats.Finding;
import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.StepReport;
import dev.cutaway.formats.Verb;
import dev.cutaway.simulator.Run;
import dev.cutaway.simulator.RunOptions;
import dev.cutaway.simulator.Simulator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** A small window on https://a.test/, with a picture after each step. Steps are written as in a scenario file. */
final class Watched implements AutoCloseable {
    static final RunOptions IN_ONE_JVM =
            RunOptions.defaults().withInProcess(true).withScreenshots(true);

    private final Run run;
    private StepReport last;

    /** The other pages are https://b.test/, https://c.test/ and so on. */
    Watched(RunOptions options, String... pages) {
        this("<!doctype html><body style='margin:0'>", options, pages);
    }

    /** Pages with no CSS but their own. */
    static Watched plain(RunOptions options, String... pages) {
        return new Watched("<!doctype html>", options, pages);
    }

    private Watched(String start, RunOptions options, String... pages) {
        Scenario scenario = Scenario.of("watched").with("viewport", Map.of("width", 400, "height", 300));
        for (int i = 0; i < pages.length; i++) {
            scenario = scenario.withResource(Resource.of("https://%c.test/".formatted('a' + i), start + pages[i]));
        }
        run = Simulator.start(scenario, options);
        last = run.play(Step.parse("open: https://a.test/"));
    }

    Watched(String... pages) {
        this(IN_ONE_JVM, pages);
    }

    Watched play(String step) {
        last = run.play(Step.parse(step));
        assertThat(last.error()).isEmpty();
        return this;
    }

    String errorOf(String step) {
        return run.play(Step.parse(step)).error().orElse("none");
    }

    Watched eval(String script) {
        last = run.play(Step.of(Verb.EVAL, script));
        return this;
    }

    StepReport step() {
        return last;
    }

    List<String> console() {
        return last.console().stream().map(ConsoleLine::text).toList();
    }

    List<Event> events(String name) {
        return last.events().stream().filter(event -> event.name().equals(name)).toList();
    }

    /** The kinds of all findings so far. */
    List<String> findings() {
        return run.report().findings().stream().map(Finding::kind).toList();
    }

    /** The stages that ran on a main thread. */
    List<String> stages() {
        return last.events().stream()
                .filter(event -> event.kind().equals("stage")
                        && "main".equals(event.data().get("thread")))
                .map(Event::name)
                .toList();
    }

    List<String> overlays(String kind) {
        return last.json().objects("overlays").stream()
                .filter(overlay -> overlay.string("kind").equals(kind))
                .map(overlay -> overlay.string("label"))
                .toList();
    }

    /** As six hexadecimal digits. */
    String pixel(int x, int y) {
        try {
            return "%06x"
                    .formatted(ImageIO.read(new ByteArrayInputStream(Base64.getDecoder()
                                            .decode(last.screenshot().orElseThrow())))
                                    .getRGB(x, y)
                            & 0xffffff);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public void close() {
        run.close();
    }
}
