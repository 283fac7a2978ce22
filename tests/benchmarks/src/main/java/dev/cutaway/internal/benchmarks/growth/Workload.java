package dev.cutaway.internal.benchmarks.growth;

import dev.cutaway.formats.Resource;
import dev.cutaway.formats.Scenario;
import dev.cutaway.formats.Step;
import dev.cutaway.formats.Verb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One way in which a run can be large. Each scenario ends by printing how much work its pages saw done. */
enum Workload {
    TABS(10),
    FRAMES(100),
    STEPS(100),
    MESSAGES(10_000),
    MEGABYTES(5),
    ROWS(500);

    static final int PROCESS_LIMIT = 8;
    private static final int SITES = 4;

    private final int usualSize;

    Workload(int usualSize) {
        this.usualSize = usualSize;
    }

    int usualSize() {
        return usualSize;
    }

    Scenario scenario(int size) {
        return switch (this) {
            case TABS -> tabs(size);
            case FRAMES -> frames(size);
            case STEPS -> steps(size);
            case MESSAGES -> messages(size);
            case MEGABYTES -> body(size);
            case ROWS -> rows(size);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static Scenario tabs(int count) {
        return sites("<h1>Tab</h1><script>console.log(location.search.slice(1))</script>")
                .withSteps(IntStream.rangeClosed(1, count)
                        .mapToObj(tab -> Step.of(Verb.OPEN, url(tab)))
                        .toList());
    }

    private static Scenario frames(int count) {
        String iframes = IntStream.rangeClosed(1, count)
                .mapToObj(frame -> "<iframe src='%s'></iframe>".formatted(url(frame)))
                .collect(Collectors.joining());
        String counter = "<script>let seen = 0; onmessage = () => ++seen == %d && console.log(seen)</script>";
        return sites("<p>Frame<script>parent.postMessage(0, '*')</script>")
                .withResource(Resource.of("https://site0.test/top", counter.formatted(count) + iframes))
                .withStep(Step.of(Verb.OPEN, "https://site0.test/top"));
    }

    /** Every other step leaves for another site. */
    private static Scenario steps(int count) {
        List<Step> steps = new ArrayList<>(List.of(Step.of(Verb.OPEN, url(0))));
        for (int step = 2; step <= count; step++) {
            steps.add(
                    step % 2 == 0
                            ? Step.of(Verb.EVAL, "console.log(" + step + ")")
                            : Step.of(Verb.NAVIGATE, url(step)));
        }
        return sites("<h1>Page</h1>").withSteps(steps);
    }

    private static Scenario messages(int count) {
        return Scenario.of("Messages")
                .withResource(Resource.of("https://a.test/", "<iframe src='https://b.test/'></iframe>"))
                .withResource(
                        Resource.of(
                                "https://b.test/",
                                "<script>let seen = 0; onmessage = event => ++seen == event.data && console.log(seen)</script>"))
                .withStep(Step.of(Verb.OPEN, "https://a.test/"))
                .withStep(Step.of(
                        Verb.EVAL, "for (let i = 0; i < %1$d; i++) frames[0].postMessage(%1$d, '*')".formatted(count)));
    }

    private static Scenario body(int megabytes) {
        byte[] bytes = new byte[megabytes << 20];
        Arrays.fill(bytes, (byte) 'x');
        return Scenario.of("A body")
                .withResource(Resource.of("https://a.test/data.txt").withBody(bytes))
                .withResource(Resource.of("https://a.test/", """
                        <script>
                          fetch('/data.txt').then(response => response.arrayBuffer())
                            .then(body => console.log(body.byteLength >> 20));
                        </script>"""))
                .withStep(Step.of(Verb.OPEN, "https://a.test/"));
    }

    /** The loops of a script that builds a table, and reads it between its writes. */
    private static Scenario rows(int count) {
        return sites("""
                <form hidden><table></table><select></select></form><script>
                  const form = document.forms[0], table = form.firstChild, menu = form.lastChild;
                  for (let i = 0; i < %d; i++) {
                    table.insertRow().insertCell().innerHTML = `<input type=radio name=pick id=r${i} class=pick>`;
                    document.querySelector('#r' + i).checked = true;
                    menu.add(new Option(menu.length));
                    form.addEventListener('change', () => i);
                  }
                  const picks = document.getElementsByClassName('pick');
                  for (let i = 0; i < picks.length; i++) picks[i].title = form.elements['r' + i].id;
                  while (menu.length) menu.options[0].remove();
                  console.log(table.rows.length);
                </script>""".formatted(count)).withStep(Step.of(Verb.OPEN, url(0)));
    }

    private static Scenario sites(String page) {
        Scenario scenario = Scenario.of("Growth");
        for (int site = 0; site < SITES; site++) {
            scenario = scenario.withResource(Resource.of("https://site" + site + ".test/", page));
        }
        return scenario;
    }

    private static String url(int number) {
        return "https://site%d.test/?%d".formatted(number % SITES, number);
    }
}
