package dev.cutaway.internal.renderer.rendering.css;

import dev.cutaway.internal.renderer.rendering.css.StyleSheet.Keyframe;
import dev.cutaway.internal.renderer.rendering.css.StyleSheet.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Splits CSS into rules and declarations. It <a href="https://drafts.csswg.org/css-syntax/#error-handling">recovers
 * from errors</a> as a browser does, and notes all that it skips. Selectors stay text.
 */
public final class CssParser {
    private static final int DEEPEST = 8;

    private final List<Rule> rules = new ArrayList<>();
    private final Map<String, List<Keyframe>> keyframes = new LinkedHashMap<>();
    private final List<String> layers = new ArrayList<>();
    private final List<String> unsupported;

    /** What comes before a semicolon or a block, and that block. */
    private record Statement(String prelude, @Nullable String block) {}

    /** What the rules around a statement say; {@code selectors} is empty outside any style rule. */
    private record Nesting(String selectors, List<MediaQuery> media, int layer, int depth) {}

    private CssParser(List<String> unsupported) {
        this.unsupported = unsupported;
    }

    public static StyleSheet parseSheet(String css) {
        CssParser parser = new CssParser(new ArrayList<>());
        parser.contents(css, new Nesting("", List.of(), StyleSheet.UNLAYERED, 0));
        return new StyleSheet(parser.rules, parser.keyframes, parser.unsupported);
    }

    /** Reads a {@code style} attribute, adding what it skips to {@code unsupported}. */
    public static List<Declaration> parseDeclarations(String css, List<String> unsupported) {
        CssParser parser = new CssParser(unsupported);
        List<Declaration> declarations = new ArrayList<>();
        for (Statement statement : statements(css)) {
            parser.declare(statement.prelude, declarations);
        }
        return declarations;
    }

    /** Reads a {@code style} attribute for the CSSOM, which keeps even what Cutaway does not simulate. */
    public static List<Declaration> parseAsWritten(String css) {
        List<Declaration> declarations = new ArrayList<>();
        for (Statement statement : statements(css)) {
            asWritten(statement.prelude).ifPresent(declarations::add);
        }
        return declarations;
    }

    /** The selectors of a list. */
    public static List<String> splitAtCommas(String text) {
        List<String> parts = new ArrayList<>();
        for (int start = 0; start < text.length(); ) {
            int end = scan(text, start, ",");
            parts.add(text.substring(start, end).strip());
            start = end + 1;
        }
        return parts;
    }

    /** The index after the last of the {@code stops} that is outside strings and brackets, or zero. */
    public static int afterLast(String text, String stops) {
        int start = 0;
        for (int stop = scan(text, 0, stops); stop < text.length(); stop = scan(text, start, stops)) {
            start = stop + 1;
        }
        return start;
    }

    /** Whether a condition of {@code @supports} holds. */
    public static boolean supports(List<Token> condition) {
        if (condition.size() > 2 && condition.get(1).isDelim(':')) {
            return Declaration.of(condition.get(0).css(), condition.subList(2, condition.size()), false)
                    .isUnderstood();
        }
        if (condition.size() == 2 && condition.get(0).isKeyword("not")) {
            return !supports(condition.subList(1, 2));
        }
        List<Boolean> results = new ArrayList<>();
        for (Token token : condition) {
            if (token instanceof Token.Call group) {
                results.add(supports(group.arguments()));
            }
        }
        return results.contains(true)
                && (!results.contains(false) || condition.get(1).isKeyword("or"));
    }

    private void contents(String css, Nesting around) {
        List<Declaration> declarations = new ArrayList<>();
        if (!around.selectors.isEmpty()) {
            rules.add(new Rule(around.selectors, declarations, around.media, around.layer));
        }
        for (Statement statement : statements(css)) {
            if (around.depth > DEEPEST) {
                unsupported.add("deeply nested rules");
            } else if (statement.prelude.startsWith("@")) {
                atRule(statement, around);
            } else if (statement.block != null) {
                contents(
                        statement.block,
                        new Nesting(
                                nest(around.selectors, statement.prelude),
                                around.media,
                                around.layer,
                                around.depth + 1));
            } else {
                declare(statement.prelude, declarations);
            }
        }
    }

    // https://drafts.csswg.org/css-nesting-1/#nest-selector
    private static String nest(String outer, String inner) {
        if (outer.isEmpty()) {
            return inner;
        }
        StringJoiner nested = new StringJoiner(", ");
        for (String selector : splitAtCommas(inner)) {
            nested.add((selector.contains("&") ? selector : "& " + selector).replace("&", ":is(" + outer + ")"));
        }
        return nested.toString();
    }

    private void atRule(Statement statement, Nesting around) {
        int nameEnd = 1;
        String prelude = statement.prelude;
        while (nameEnd < prelude.length()
                && (Character.isLetter(prelude.charAt(nameEnd)) || prelude.charAt(nameEnd) == '-')) {
            nameEnd++;
        }
        String name = prelude.substring(0, nameEnd).toLowerCase(Locale.ROOT);
        String parameters = prelude.substring(nameEnd).strip();
        String block = Objects.requireNonNullElse(statement.block, "");
        switch (name) {
            case "@media" -> {
                List<MediaQuery> media = new ArrayList<>(around.media);
                media.add(MediaQuery.parse(parameters));
                contents(block, new Nesting(around.selectors, media, around.layer, around.depth + 1));
            }
            case "@supports" ->
                contents(
                        supports(Tokenizer.tokenize(parameters)) ? block : "",
                        new Nesting(around.selectors, around.media, around.layer, around.depth + 1));
            case "@layer" -> {
                for (String layer : parameters.split(",", -1)) {
                    layers.add(layer.strip());
                }
                contents(
                        block,
                        new Nesting(around.selectors, around.media, layers.indexOf(parameters), around.depth + 1));
            }
            case "@keyframes" -> keyframes.put(parameters, keyframes(block));
            case "@charset" -> {}
            default -> unsupported.add(name);
        }
    }

    private List<Keyframe> keyframes(String css) {
        List<Keyframe> frames = new ArrayList<>();
        for (Statement statement : statements(css)) {
            List<Declaration> declarations =
                    parseDeclarations(Objects.requireNonNullElse(statement.block, ""), unsupported);
            for (Token token : Tokenizer.tokenize(statement.prelude)) {
                double percent = token instanceof Token.Numeric numeric
                        ? numeric.value()
                        : token.isKeyword("from") ? 0 : token.isKeyword("to") ? 100 : -1;
                if (percent >= 0 && percent <= 100) {
                    frames.add(new Keyframe(percent / 100 + 0.0, declarations));
                }
            }
        }
        return frames;
    }

    private void declare(String text, List<Declaration> declarations) {
        asWritten(text).ifPresent(declaration -> {
            if (declaration.isUnderstood()) {
                declarations.add(declaration);
            } else {
                unsupported.add(
                        Shorthands.longhands(declaration.name()).isEmpty()
                                ? declaration.name()
                                : declaration.name() + ": " + declaration.valueText());
            }
        });
    }

    private static Optional<Declaration> asWritten(String text) {
        int colon = text.indexOf(':');
        if (colon < 0) {
            return Optional.empty();
        }
        List<Token> tokens = Tokenizer.tokenize(text.substring(colon + 1));
        int size = tokens.size();
        boolean important = size >= 2
                && tokens.get(size - 2).isDelim('!')
                && tokens.get(size - 1).isKeyword("important");
        return Optional.of(Declaration.of(
                text.substring(0, colon).strip(), important ? tokens.subList(0, size - 2) : tokens, important));
    }

    private static List<Statement> statements(String source) {
        String css = withoutComments(source);
        List<Statement> statements = new ArrayList<>();
        for (int start = 0; start < css.length(); ) {
            int end = scan(css, start, ";{");
            String prelude = css.substring(start, end).strip();
            String block = null;
            if (end < css.length() && css.charAt(end) == '{') {
                int close = scan(css, end + 1, "}");
                block = css.substring(end + 1, close);
                end = close;
            }
            if (!prelude.isEmpty()) {
                statements.add(new Statement(prelude, block));
            }
            start = end + 1;
        }
        return statements;
    }

    private static String withoutComments(String css) {
        if (!css.contains("/*")) {
            return css;
        }
        StringBuilder kept = new StringBuilder();
        for (int at = 0; at < css.length(); ) {
            boolean comment = css.startsWith("/*", at);
            int close = comment ? css.indexOf("*/", at + 2) : 0;
            int end = !comment ? after(css, at) : close < 0 ? css.length() : close + 2;
            kept.append(css, at, comment ? at : end);
            at = end;
        }
        return kept.toString();
    }

    /** The first of the {@code stops} outside strings and brackets, or the end. */
    private static int scan(String css, int from, String stops) {
        int depth = 0;
        for (int at = from; at < css.length(); at = after(css, at)) {
            char next = css.charAt(at);
            if (depth == 0 && stops.indexOf(next) >= 0) {
                return at;
            }
            depth = Math.max(0, depth + ("([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0));
        }
        return css.length();
    }

    /** Where the character, escape or string at {@code at} ends. A line break ends an unclosed string. */
    private static int after(String css, int at) {
        char first = css.charAt(at);
        int end = at + (first == '\\' ? 2 : 1);
        if (first == '"' || first == '\'') {
            while (end < css.length() && css.charAt(end) != first && css.charAt(end) != '\n') {
                end += css.charAt(end) == '\\' ? 2 : 1;
            }
            end++;
        }
        return Math.min(end, css.length());
    }
}
