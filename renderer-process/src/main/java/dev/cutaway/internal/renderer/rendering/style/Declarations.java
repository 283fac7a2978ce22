package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.rendering.css.CssParser;
import dev.cutaway.internal.renderer.rendering.css.Declaration;
import dev.cutaway.internal.renderer.rendering.css.StyleSheet;
import dev.cutaway.internal.renderer.rendering.style.RuleSet.Match;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the declarations that apply to an element, and <a href="https://drafts.csswg.org/css-cascade-5/#cascade-sort">sorts them</a>. */
final class Declarations {
    private static final Comparator<Declaration> IMPORTANT_LAST =
            (first, second) -> Boolean.compare(first.important(), second.important());

    private final RuleSet defaults;
    private final List<String> unsupported;
    private Map<Node, List<RuleSet>> authors = Map.of();
    private Map<String, RuleSet> parsed = Map.of();
    private Dependencies dependencies;

    Declarations(RuleSet defaults, List<String> unsupported) {
        this.defaults = defaults;
        this.unsupported = unsupported;
        this.dependencies = defaults.dependencies();
    }

    /** Takes the sheets by the root of their tree, and returns the roots whose sheets are others than before. */
    List<Node> setSheets(Map<Node, List<String>> sheets) {
        Map<Node, List<RuleSet>> before = authors;
        Map<String, RuleSet> next = new HashMap<>();
        authors = new HashMap<>();
        sheets.forEach((root, texts) -> authors.put(
                root,
                texts.stream()
                        .map(css -> next.computeIfAbsent(
                                css,
                                unused -> parsed.containsKey(css) ? parsed.get(css) : new RuleSet(css, unsupported)))
                        .toList()));
        if (!next.keySet().equals(parsed.keySet())) {
            dependencies = new Dependencies();
            dependencies.addAll(defaults.dependencies());
            next.values().forEach(rules -> dependencies.addAll(rules.dependencies()));
        }
        parsed = next;
        return sheets.keySet().stream()
                .filter(root -> !sheetsOf(root).equals(before.getOrDefault(root, List.of())))
                .toList();
    }

    private List<RuleSet> sheetsOf(Node root) {
        return authors.getOrDefault(root, List.of());
    }

    /** Those of all sheets together. */
    Dependencies dependencies() {
        return dependencies;
    }

    List<String> keysOf(Element element) {
        return Keys.of(element, dependencies.attributes::contains);
    }

    /** Those of the trees whose rules can reach the element. */
    Map<String, List<StyleSheet.Keyframe>> keyframesFor(Element element) {
        Map<String, List<StyleSheet.Keyframe>> keyframes = new HashMap<>();
        for (TreeScope scope : TreeScope.reaching(element, List.of())) {
            sheetsOf(scope.root()).forEach(rules -> keyframes.putAll(rules.keyframes()));
        }
        return keyframes;
    }

    /** From the weakest to the strongest: under "" for the element, and under their names for its pseudo-elements. */
    Map<String, List<Declaration>> of(Element element, Size viewport) {
        return of(element, keysOf(element), ancestryOf(element), viewport);
    }

    /** The same, for a walk of the tree that has the keys at hand. */
    Map<String, List<Declaration>> of(Element element, List<String> keys, Ancestry ancestry, Size viewport) {
        RuleSet.Search search = new RuleSet.Search(element, ancestry, viewport, new ArrayList<>());
        Map<String, List<Declaration>> sorted = defaultsOf(search, keys);
        Objects.requireNonNull(sorted.get("")).addAll(hints(element));
        List<TreeScope> scopes = TreeScope.reaching(element, keys);
        if (scopes.size() == 1) {
            addScope(search, scopes.get(0), sorted);
        } else {
            Deque<Map<String, List<Declaration>>> outermostFirst = new ArrayDeque<>();
            for (TreeScope scope : scopes) {
                outermostFirst.addFirst(new LinkedHashMap<>());
                addScope(search, scope, outermostFirst.getFirst());
                append(outermostFirst.getFirst(), false, sorted);
            }
            outermostFirst.forEach(found -> append(found, true, sorted));
        }
        for (List<Declaration> declarations : sorted.values()) {
            declarations.sort(IMPORTANT_LAST);
        }
        return sorted;
    }

    private Ancestry ancestryOf(Element element) {
        Ancestry ancestry = new Ancestry();
        for (Element above = element.parentElement(); above != null; above = above.parentElement()) {
            ancestry.enter(keysOf(above));
        }
        return ancestry;
    }

    private void addScope(RuleSet.Search search, TreeScope scope, Map<String, List<Declaration>> found) {
        List<RuleSet> sheets = sheetsOf(scope.root());
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            sheets.get(sheet).collect(search, scope, sheet);
        }
        take(search.matches(), found);
        Element element = search.element();
        if (element.has("style") && scope.root() == element.root()) {
            found.computeIfAbsent("", unused -> new ArrayList<>()).addAll(inline(element));
        }
    }

    private static void append(
            Map<String, List<Declaration>> found, boolean important, Map<String, List<Declaration>> sorted) {
        found.forEach((pseudo, declarations) -> declarations.stream()
                .filter(declaration -> declaration.important() == important)
                .forEach(sorted.computeIfAbsent(pseudo, unused -> new ArrayList<>())::add));
    }

    /** What the browser's own sheet alone says of the element. */
    List<Declaration> byDefault(Element element, Size viewport) {
        RuleSet.Search search = new RuleSet.Search(element, ancestryOf(element), viewport, new ArrayList<>());
        return Objects.requireNonNull(defaultsOf(search, keysOf(element)).get(""));
    }

    private Map<String, List<Declaration>> defaultsOf(RuleSet.Search search, List<String> keys) {
        defaults.collect(search, new TreeScope(search.element().document(), keys), 0);
        Map<String, List<Declaration>> sorted = new LinkedHashMap<>();
        sorted.put("", new ArrayList<>());
        take(search.matches(), sorted);
        return sorted;
    }

    private static void take(List<Match> matches, Map<String, List<Declaration>> sorted) {
        matches.sort(Match.WEAKEST_FIRST);
        for (Match match : matches) {
            sorted.computeIfAbsent(match.pseudo(), unused -> new ArrayList<>()).addAll(match.declarations());
        }
        matches.clear();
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
        String text = element.inlineStyle();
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
