package dev.cutaway.internal.inspector.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.RunReport;
import dev.cutaway.internal.inspector.Trace;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class MermaidTest {
    private static final Path ROOT = Path.of(System.getProperty("cutaway.root"));

    @Test
    void drawsTheStory() {
        RunReport report = new Trace()
                .message("B", "R1", "NavigationClient.CommitNavigation")
                .console("a;b")
                .report();

        assertThat(Mermaid.of(report)).isEqualTo("""
                sequenceDiagram
                    participant p1 as B browser
                    participant p2 as R1 https://a.test
                    Note over p1: Step 1. open https://a.test/
                    p1->>p2: Commit
                    Note over p2: Logs #34;a#59;b#34;
                """);
    }

    @Test
    @Timeout(120)
    void mermaidAcceptsItWhateverThePagesHold() throws Exception {
        assumeTrue(Files.isDirectory(ROOT.resolve("node_modules/mermaid")), "needs `npm ci`");
        List<String> texts = new ArrayList<>(List.of(
                Trace.HOSTILE,
                "",
                " ",
                "end",
                "wrap:",
                "a->>b: c",
                "---\ntitle: x\n---",
                "style a:#f;",
                "style https://a.test/#f;",
                "wrap://a",
                "$$x$$",
                "\ud800"));
        for (int c = 0; c < 128; c += 8) {
            int first = c;
            texts.add(Stream.iterate(0, i -> i + 1)
                    .limit(8)
                    .map(i -> Character.toString(first + i))
                    .collect(Collectors.joining()));
        }
        List<String> diagrams = new ArrayList<>(
                texts.stream().map(Trace::reportFullOf).map(Mermaid::of).toList());
        diagrams.add(Mermaid.of(Trace.reportOf()));

        List<String> verdicts = parse(Stream.concat(diagrams.stream(), Stream.of("sequenceDiagram\n a->>"))
                .toList());

        assertThat(verdicts.subList(0, diagrams.size())).containsOnly("ok");
        assertThat(verdicts.get(diagrams.size())).startsWith("refused");
    }

    private static List<String> parse(List<String> diagrams) throws IOException {
        Process node = new ProcessBuilder(
                        "node",
                        ROOT.resolve("tools/inspector/src/test/js/parse-mermaid.js")
                                .toString())
                .redirectErrorStream(true)
                .start();
        try (OutputStream in = node.getOutputStream()) {
            in.write(JsonObject.empty().with("diagrams", diagrams).toString().getBytes(StandardCharsets.UTF_8));
        }
        return new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }
}
