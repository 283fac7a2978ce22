package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.css.Token;
import dev.cutaway.internal.renderer.core.css.Token.Kind;
import dev.cutaway.internal.renderer.core.css.TokenStream;
import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The <a href="https://drafts.csswg.org/selectors-4/#grammar">grammar</a> of selectors, without named namespaces. */
final class SelectorParser {
    /** Parsing and matching recurse once for each compound. */
    private static final int MAX_COMPOUNDS = 500;
    /** A nested rule recurses into those around it, too. */
    private static final int MAX_NESTED_COMPOUNDS = 50;

    private static final Set<String> LEGACY_PSEUDO_ELEMENTS = Set.of("before", "after", "first-line", "first-letter");
    private static final Set<String> PSEUDO_ELEMENTS = Set.copyOf(Ascii.words("""
            after backdrop before checkmark column cue details-content file-selector-button first-letter first-line
            grammar-error highlight marker picker picker-icon placeholder scroll-button scroll-marker scroll-marker-group
            search-text selection spelling-error target-text view-transition view-transition-group
            view-transition-image-pair view-transition-new view-transition-old"""));
    private static final Condition NEVER = Condition.of(Specificity.TYPE, element -> false);

    private final TokenStream tokens;
    private final SelectorScanner scanner;
    /** What {@code &} stands for. */
    private final Condition nesting;

    private final int maxCompounds;
    private final List<String> notSimulated = new ArrayList<>();
    private int compounds;

    private SelectorParser(String text, Condition nesting, int maxCompounds) {
        tokens = new TokenStream(text);
        scanner = new SelectorScanner(tokens);
        this.nesting = nesting;
        this.maxCompounds = maxCompounds;
    }

    /** Outside a rule, {@code &} is {@code :scope} without its specificity. */
    static Optional<SelectorList> parse(String text) {
        Condition scope =
                new Condition(Specificity.ZERO, PseudoClasses.named("scope").test());
        return new SelectorParser(text, scope, MAX_COMPOUNDS).whole(null);
    }

    /** A relative selector is read as if {@code &} stood before it. */
    static Optional<SelectorList> parseNested(String text, SelectorList outer, boolean relative) {
        Condition nesting = new Condition(outer.highestSpecificity(), outer::matches)
                .reachingHost()
                .lookingBack(outer.looksBack());
        SelectorParser parser = new SelectorParser(text, nesting, MAX_NESTED_COMPOUNDS);
        parser.notSimulated.addAll(outer.notSimulated());
        return parser.whole(relative ? new Selector(null, Selector.Combinator.DESCENDANT, List.of(nesting)) : null);
    }

    private Optional<SelectorList> whole(@Nullable Selector anchor) {
        try {
            SelectorList list = list(anchor);
            return tokens.atEnd() ? Optional.of(list) : Optional.empty();
        } catch (SelectorScanner.Invalid invalid) {
            return Optional.empty();
        }
    }

    private SelectorList list(@Nullable Selector anchor) {
        List<Selector> selectors = new ArrayList<>();
        do {
            selectors.add(complex(anchor));
        } while (tokens.take(","));
        return new SelectorList(selectors, notSimulated);
    }

    /** The list of {@code :is} and {@code :where}, which drops what it cannot parse. */
    private SelectorList forgivingList() {
        List<Selector> selectors = new ArrayList<>();
        int outerCompounds = compounds;
        do {
            Token first = tokens.peek();
            try {
                selectors.add(complex(null));
            } catch (SelectorScanner.Invalid invalid) {
                compounds = outerCompounds;
                tokens.rewind(first);
                tokens.takeUntil(",)");
            }
        } while (tokens.take(","));
        return new SelectorList(selectors, notSimulated);
    }

    private Selector complex(@Nullable Selector anchor) {
        int outerCompounds = compounds;
        Selector selector = anchor;
        tokens.skipSpace();
        while (true) {
            Selector.Combinator combinator = selector == null ? Selector.Combinator.DESCENDANT : combinator();
            selector = new Selector(selector, combinator, compound());
            if (atShadowPseudoElement()) {
                selector = shadowPseudoElement(selector);
            }
            boolean space = tokens.skipSpace();
            if (tokens.atEnd() || tokens.peek().isAnyOf(",)")) {
                compounds = outerCompounds;
                return selector;
            }
            if (!space && !tokens.peek().isAnyOf(">+~")) {
                throw new SelectorScanner.Invalid();
            }
        }
    }

    private Selector.Combinator combinator() {
        Selector.Combinator combinator = Selector.Combinator.DESCENDANT;
        if (tokens.take(">")) {
            combinator = Selector.Combinator.CHILD;
        } else if (tokens.take("+")) {
            combinator = Selector.Combinator.NEXT_SIBLING;
        } else if (tokens.take("~")) {
            combinator = Selector.Combinator.LATER_SIBLING;
        }
        tokens.skipSpace();
        return combinator;
    }

    private List<Condition> compound() {
        if (++compounds > maxCompounds) {
            throw new SelectorScanner.Invalid();
        }
        List<Condition> conditions = new ArrayList<>();
        Token first = tokens.peek();
        if (tokens.take("|")) {
            conditions.add(Condition.of(
                    Specificity.ZERO,
                    element -> element.qualifiedName().namespace().isEmpty()));
        } else if (!(tokens.take("*") && tokens.take("|"))) {
            tokens.rewind(first);
        }
        if (!tokens.peek().equals(first)
                && !tokens.peek().is(Kind.IDENT)
                && !tokens.peek().isAnyOf("*")) {
            throw new SelectorScanner.Invalid();
        }
        if (tokens.take("*")) {
            conditions.add(Condition.of(Specificity.ZERO, element -> true));
        } else if (tokens.peek().is(Kind.IDENT)) {
            conditions.add(Conditions.type(scanner.identifier()));
        }
        while (true) {
            if (tokens.peek().is(Kind.ID)) {
                conditions.add(Conditions.id(tokens.next().value()));
            } else if (tokens.take("&")) {
                conditions.add(nesting);
            } else if (tokens.take(".")) {
                conditions.add(Conditions.className(scanner.identifier()));
            } else if (tokens.take("[")) {
                conditions.add(attribute());
            } else if (atShadowPseudoElement()) {
                return conditions;
            } else if (tokens.take(":")) {
                conditions.add(pseudo());
            } else if (conditions.isEmpty()) {
                throw new SelectorScanner.Invalid();
            } else {
                return conditions;
            }
        }
    }

    private boolean atShadowPseudoElement() {
        Token first = tokens.peek();
        boolean found = tokens.take(":")
                && tokens.next().isAnyOf(":")
                && tokens.peek().is(Kind.FUNCTION)
                && Set.of("slotted", "part").contains(Ascii.lower(tokens.peek().value()));
        tokens.rewind(first);
        return found;
    }

    /** {@code ::slotted()} and {@code ::part()} select real elements, so they are read as combinators. */
    private Selector shadowPseudoElement(Selector left) {
        tokens.take(":");
        tokens.take(":");
        boolean slotted = Ascii.lower(tokens.next().value()).equals("slotted");
        tokens.skipSpace();
        List<Condition> conditions = new ArrayList<>();
        if (slotted) {
            conditions.addAll(compound());
            conditions.add(Condition.of(Specificity.TYPE, element -> true));
        } else {
            List<String> names = new ArrayList<>();
            do {
                names.add(scanner.identifier());
            } while (tokens.skipSpace() && tokens.peek().is(Kind.IDENT));
            conditions.add(ShadowSelectors.part(names));
        }
        scanner.close(")");
        while (tokens.take(":")) {
            conditions.add(pseudo());
        }
        return new Selector(left, slotted ? Selector.Combinator.SLOTTED : Selector.Combinator.PART, conditions);
    }

    private Condition attribute() {
        tokens.skipSpace();
        boolean anyNamespace = tokens.take("*");
        if (!tokens.take("|") && anyNamespace) {
            throw new SelectorScanner.Invalid();
        }
        String name = scanner.identifier();
        tokens.skipSpace();
        String operator = operator();
        tokens.skipSpace();
        String value = operator.isEmpty() ? "" : scanner.identifierOrString();
        tokens.skipSpace();
        boolean ignoreCase = !operator.isEmpty() && scanner.takeKeyword("i");
        scanner.close("]");
        return Conditions.attribute(name, anyNamespace, operator, value, ignoreCase);
    }

    private String operator() {
        String prefix = tokens.peek().isAnyOf("~|^$*") ? tokens.next().value() : "";
        if (tokens.take("=")) {
            return prefix + "=";
        }
        if (!prefix.isEmpty()) {
            throw new SelectorScanner.Invalid();
        }
        return "";
    }

    private Condition pseudo() {
        boolean element = tokens.take(":");
        boolean functional = tokens.peek().is(Kind.FUNCTION);
        String name = Ascii.lower(functional ? tokens.next().value() : scanner.identifier());
        Condition condition;
        if (element && !PSEUDO_ELEMENTS.contains(name) && !name.startsWith("-webkit-")) {
            throw new SelectorScanner.Invalid();
        } else if (element || LEGACY_PSEUDO_ELEMENTS.contains(name)) {
            condition = NEVER;
        } else if (PseudoClasses.NOT_SIMULATED.contains(name)) {
            notSimulated.add(":" + name);
            condition = NEVER;
        } else {
            condition = functional ? function(name) : PseudoClasses.named(name);
        }
        if (functional) {
            if (condition.equals(NEVER)) {
                tokens.takeUntil(")");
            }
            scanner.close(")");
        }
        return condition;
    }

    private Condition function(String name) {
        tokens.skipSpace();
        return switch (name) {
            case "is", "where" -> {
                SelectorList list = forgivingList();
                yield new Condition(name.equals("is") ? list.highestSpecificity() : Specificity.ZERO, list::matches)
                        .reachingHost()
                        .lookingBack(list.looksBack());
            }
            case "not" -> {
                SelectorList list = list(null);
                yield new Condition(list.highestSpecificity(), (element, scope) -> !list.matches(element, scope))
                        .lookingBack(list.looksBack());
            }
            case "host", "host-context" ->
                ShadowSelectors.host(
                        new Selector(null, Selector.Combinator.DESCENDANT, compound()), !name.equals("host"));
            case "state" -> PseudoClasses.customState(scanner.identifier());
            case "has" -> PseudoClasses.has(list(PseudoClasses.anchor()));
            case "lang" -> PseudoClasses.lang(scanner.identifierOrString());
            case "nth-child", "nth-last-child", "nth-of-type", "nth-last-of-type" -> {
                Nth nth = Nth.parse(scanner);
                Optional<SelectorList> among = name.endsWith("child") && scanner.takeKeyword("of")
                        ? Optional.of(list(null))
                        : Optional.empty();
                yield nth.condition(name.contains("last"), name.endsWith("type"), among);
            }
            default -> throw new SelectorScanner.Invalid();
        };
    }
}
