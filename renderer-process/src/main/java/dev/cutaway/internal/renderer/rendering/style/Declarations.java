package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.rendering.css.CssParser;
import dev.cutaway.internal.renderer.rendering.css.Declaration;
import dev.cutaway.internal.renderer.rendering.css.StyleSheet;
import dev.cutaway.internal.renderer.rendering.style.RuleSet.Match;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the declarations that apply to an element, and <a href="https://drafts.csswg.org/css-cascade-5/#cascade-sort">sorts them</a>. */
final class Declarations {

    final Map<String, List<StyleSheet.Keyframe>> keyframes = new HashMap<>();

    private final RuleSet defaults;
    private final List<String> unsupported;
    private final List<RuleSet> authors = new ArrayList<>();
    private Map<String, RuleSet> parsed = Map.of();

    Declarations(RuleSet defaults, List<String> unsupported) {
        this.defaults = defaults;
        this.unsupported = unsupported;
    }

    /** Returns whether the sheets are others than before. */
    boolean setSheets(List<String> sheets) {
        List<RuleSet> before = List.copyOf(authors);
        Map<String, RuleSet> next = new HashMap<>();
        authors.clear();
        keyframes.clear();
        for (String css : sheets) {
            RuleSet rules = parsed.containsKey(css) ? parsed.get(css) : new RuleSet(css, unsupported);
            next.put(css, rules);
            authors.add(rules);
            keyframes.putAll(rules.keyframes());
        }
        parsed = next;
        return !authors.equals(before);
    }

    boolean lookAhead() {
        return authors.stream().anyMatch(RuleSet::looksAhead);
    }

    /** From the weakest to the strongest: under "" for the element, and under their names for its pseudo-elements. */
    Map<String, List<Declaration>> of(Element element, Size viewport) {
        List<String> keys = RuleSet.keysOf(element);
        Map<String, List<Declaration>> sorted = defaultsOf(element, keys, viewport);
        List<Declaration> own = Objects.requireNonNull(sorted.get(""));
        own.addAll(hints(element));
        List<Match> matches = new ArrayList<>();
        for (int sheet = 0; sheet < authors.size(); sheet++) {
            authors.get(sheet).collect(element, keys, viewport, sheet, matches);
        }
        matches.sort(Match.WEAKEST_FIRST);
        add(matches, sorted);
        own.addAll(inline(element));
        for (List<Declaration> declarations : sorted.values()) {
            declarations.sort(Comparator.comparing(Declaration::important));
        }
        return sorted;
    }

    /** What the browser's own sheet alone says of the element. */
    List<Declaration> byDefault(Element element, Size viewport) {
        return Objects.requireNonNull(
                defaultsOf(element, RuleSet.keysOf(element), viewport).get(""));
    }

    private Map<String, List<Declaration>> defaultsOf(Element element, List<String> keys, Size viewport) {
        List<Match> matches = new ArrayList<>();
        defaults.collect(element, keys, viewport, 0, matches);
        matches.sort(Match.WEAKEST_FIRST);
        Map<String, List<Declaration>> sorted = new LinkedHashMap<>();
        sorted.put("", new ArrayList<>());
        add(matches, sorted);
        return sorted;
    }

    private static void add(List<Match> matches, Map<String, List<Declaration>> sorted) {
        for (Match match : matches) {
            sorted.computeIfAbsent(match.pseudo(), unused -> new ArrayList<>()).addAll(match.declarations());
        }
    }

    private List<Declaration> hints(Element element) {
        List<String> kinds = new ArrayList<>();
        List<Declaration> hints = PresentationalHints.of(element, kinds);
        if (!kinds.isEmpty() && !kinds.equals(Memo.of(element).skippedHints)) {
            Memo.of(element).skippedHints = kinds;
            unsupported.addAll(kinds);
        }
        return hints;
    }

    private List<Declaration> inline(Element element) {
        String text = element.attribute("style").orElse("");
        if (text.isEmpty()) {
            return List.of();
        }
        Memo memo = Memo.of(element);
        if (!memo.styleText.equals(text)) {
            memo.styleText = text;
            memo.inline = CssParser.parseDeclarations(text, unsupported);
        }
        return memo.inline;
    }

    /** What was last read from an element's attributes, so that it is parsed and warned of once. */
    private static final class Memo {
        String styleText = "";
        List<Declaration> inline = List.of();
        List<String> skippedHints = List.of();

        static Memo of(Element element) {
            return element.supplements().get(Memo.class, Memo::new);
        }
    }
}
