package dev.cutaway.integration.media;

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
import java.awt.Color;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.stream.LongStream;
import javax.imageio.ImageIO;

/** One open page at a.test, with what it prints, shows and plays. */
final class MediaPage implements AutoCloseable {
    static final RunOptions IN_PROCESS = RunOptions.defaults().withInProcess(true);

    private final Run run;
    private StepReport last;

    MediaPage(RunOptions options, String html, Resource... resources) {
        this(options, scenario(html, resources));
    }

    MediaPage(RunOptions options, Scenario scenario) {
        run = Simulator.start(scenario, options);
        last = run.play(Step.of(Verb.OPEN, "https://a.test/"));
    }

    private static Scenario scenario(String html, Resource... resources) {
        Scenario scenario = Scenario.of("media")
                .withResource(Resource.of(
                        "https://a.test/",
                        "<!doctype html><body style='margin:0'><script>log = console.log</script>" + html));
        for (Resource resource : resources) {
            scenario = scenario.withResource(resource);
        }
        return scenario;
    }

    static Resource file(String name, byte[] content) {
        return Resource.of("https://a.test/" + name).withBody(content);
    }

    static Resource file(String name, String content) {
        return Resource.of("https://a.test/" + name, content);
    }

    /** What the latest step printed. */
    List<String> console() {
        return last.console().stream().map(ConsoleLine::text).toList();
    }

    List<String> play(Verb verb, Object value) {
        last = run.play(Step.of(verb, value));
        assertThat(last.error()).isEmpty();
        return console();
    }

    List<String> eval(String script) {
        return play(Verb.EVAL, script);
    }

    List<Event> events(String name) {
        return run.report().events().stream()
                .filter(event -> event.name().equals(name))
                .toList();
    }

    List<String> findings() {
        return run.report().findings().stream().map(Finding::kind).toList();
    }

    /** Of every message so far, in bytes. */
    LongStream messageSizes() {
        return run.report().events().stream()
                .filter(event -> event.kind().equals("message"))
                .mapToLong(event -> event.data().longValue("size"));
    }

    /** Each process of a type with how it ended, such as {@code M killed}. */
    List<String> processes(String type) {
        return run.report().processes().stream()
                .filter(process -> process.type().equals(type))
                .map(process -> process.name() + " " + process.exit().orElse("running"))
                .toList();
    }

    /** Lossy video comes close to a colour, but not exactly. */
    void assertShows(int x, int y, int rgb) throws IOException {
        Color shown = new Color(ImageIO.read(new ByteArrayInputStream(
                        Base64.getDecoder().decode(last.screenshot().orElseThrow())))
                .getRGB(x, y));
        Color wanted = new Color(rgb);
        int distance = Math.abs(shown.getRed() - wanted.getRed())
                + Math.abs(shown.getGreen() - wanted.getGreen())
                + Math.abs(shown.getBlue() - wanted.getBlue());
        assertThat(distance)
                .as("the distance of %s at %d,%d from %s", shown, x, y, wanted)
                .isLessThan(40);
    }

    @Override
    public void close() {
        run.close();
    }
}
