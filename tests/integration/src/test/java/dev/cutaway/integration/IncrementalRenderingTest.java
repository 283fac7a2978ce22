package dev.cutaway.integration;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.simulator.RunOptions;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

/** Style and layout redo only what has changed, and must arrive where they would from scratch. */
class IncrementalRenderingTest {
    private static final RunOptions WITHOUT_PICTURES = RunOptions.defaults().withInProcess(true);
    private static final int FIRST_SEED = Integer.getInteger("cutaway.edits.from", 1);
    private static final int SEEDS = Integer.getInteger("cutaway.edits.seeds", 8);
    private static final int ROUNDS = 15;

    @Test
    void randomEditsGiveWhatAFreshPageDoes() throws IOException {
        String frame = "<iframe srcdoc='<!doctype html>' width=300 height=200></iframe>";
        try (Watched page = new Watched(WITHOUT_PICTURES, frame + frame);
                InputStream script = Objects.requireNonNull(getClass().getResourceAsStream("random-edits.js"))) {
            page.eval(new String(script.readAllBytes(), StandardCharsets.UTF_8));
            List<String> outcomes = new ArrayList<>();
            for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
                outcomes.addAll(page.eval("console.log(tryEdits(%d, %d))".formatted(seed, ROUNDS))
                        .console());
            }

            assertThat(outcomes).containsOnly("same").hasSize(SEEDS);
        }
    }

    @Test
    void aChangeRestylesOnlyTheElementsThatItCanReach() {
        String sheet = "<style>p:nth-child(odd), p:last-child, .on b, h1 ~ p, h1:has(i) { color: red }</style>";
        try (Watched page =
                new Watched(WITHOUT_PICTURES, sheet + "<h1></h1><div id=list>" + "<p><b>x</b>".repeat(50))) {
            assertThat(restyledBy(page, "list.style.width = '90px'"))
                    .as("the list")
                    .isEqualTo(1);
            assertThat(restyledBy(page, "list.className = 'unused'"))
                    .as("and the heading, for :has()")
                    .isEqualTo(2);
            assertThat(restyledBy(page, "list.firstChild.className = 'on'"))
                    .as("a row, its word, the heading")
                    .isEqualTo(3);
            assertThat(restyledBy(page, "list.append(list.lastChild.cloneNode(true))"))
                    .as("two rows, the heading")
                    .isEqualTo(5);
            assertThat(restyledBy(page, "list.firstChild.remove()"))
                    .as("all rows, the heading")
                    .isEqualTo(101);
        }
    }

    private static int restyledBy(Watched page, String script) {
        return page.eval(script).events("Style").get(0).data().intValue("elements");
    }
}
