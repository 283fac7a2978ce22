package dev.cutaway.integration.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.cutaway.internal.renderer.core.selector.SelectorList;
import dev.cutaway.internal.renderer.rendering.css.Component;
import dev.cutaway.internal.renderer.rendering.css.CssParser;
import dev.cutaway.internal.renderer.rendering.css.Declaration;
import dev.cutaway.internal.renderer.rendering.css.MediaQuery;
import dev.cutaway.internal.renderer.rendering.css.SourceSizes;
import dev.cutaway.internal.renderer.rendering.css.Statement;
import dev.cutaway.internal.renderer.rendering.css.StyleSheet;
import dev.cutaway.internal.renderer.rendering.css.Units;
import dev.cutaway.internal.renderer.rendering.css.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** CSS has no errors, so nothing may throw, from the text to the computed values. A declaration survives being written out. */
final class CssTarget implements FuzzTarget {
    /** The limits on nesting suit the stack of a renderer's thread, which is larger than the JVM's usual one. */
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(task -> new Thread(null, task, "css", 16 << 20));

    @Override
    public List<byte[]> seeds() throws IOException {
        return Seeds.split("css.txt", "\n");
    }

    @Override
    public void check(byte[] input) throws InterruptedException, ExecutionException {
        thread.submit(() -> checkCss(new String(input, UTF_8))).get();
    }

    @Override
    public void close() {
        thread.shutdown();
    }

    private static void checkCss(String css) {
        StyleSheet sheet = CssParser.parseSheet(css);
        for (StyleSheet.Rule rule : sheet.rules()) {
            rule.media().forEach(query -> query.matches(Units.ANY.viewport()));
            compute(rule.declarations());
        }
        sheet.keyframes().values().forEach(frames -> frames.forEach(frame -> compute(frame.declarations())));
        compute(CssParser.parseDeclarations(css, new ArrayList<>()));
        Object unused = List.of(
                Statement.split(css).stream().map(Statement::css).toList(),
                SelectorList.parse(css),
                CssParser.supports(css),
                MediaQuery.parse(css).matches(Units.ANY.viewport()),
                SourceSizes.width(css, Units.ANY.viewport()));
    }

    private static void compute(List<Declaration> declarations) {
        Map<String, List<Component>> variables = new HashMap<>();
        declarations.stream()
                .filter(Declaration::isCustom)
                .forEach(custom -> variables.put(custom.name(), custom.components()));
        for (Declaration declaration : declarations) {
            declaration.resolve(variables, skipped -> {}).forEach((property, components) -> {
                Value value = property.compute(components, Units.ANY);
                assertTrue(
                        value == null
                                || !value.css().contains("NaN")
                                || declaration.css().contains("NaN"),
                        declaration::css);
            });
            if (!declaration.longhands().isEmpty()) {
                assertEquals(
                        List.of(declaration.name()),
                        CssParser.parseAsWritten(declaration.css()).stream()
                                .map(Declaration::name)
                                .toList(),
                        declaration::css);
            }
        }
    }
}
