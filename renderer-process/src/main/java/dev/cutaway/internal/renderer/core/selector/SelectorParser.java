package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The <a href="https://drafts.csswg.org/selectors-4/#grammar">grammar</a> of selectors, without namespaces. */
final class SelectorParser {
    /** Parsing and matching recurse once for each compound. */
    private static final int MAX_COMPOUNDS = 500;

    private static final Set<String> LEGACY_PSEUDO_ELEMENTS = Set.of("before", "after", "first-line", "first-letter");
    private static final Condition NEVER = Condition.of(Specificity.TYPE, element -> false);

    private final SelectorScanner scanner;
    private final List<String> notSimulated = new ArrayList<>();
    private int compounds;

    private SelectorParser(String text) {
        scanner = new SelectorScanner(text);
    }

    static Optional<SelectorList> parse(String text) {
        SelectorParser parser = new SelectorParser(text);
        try {
            SelectorList list = parser.list(null);
            return parser.scanner.atEnd() ? Optional.of(list) : Optional.empty();
        } catch (SelectorScanner.Invalid invalid) {
            return Optional.empty();
        }
    }

    private SelectorList list(@Nullable Selector anchor) {
        List<Selector> selectors = new ArrayList<>();
        do {
            selectors.add(complex(anchor));
        } while (scanner.take(","));
        return new SelectorList(selectors, notSimulated);
    }

    /** The list of {@code :is} and {@code :where}, which drops what it cannot parse. */
    private SelectorList forgivingList() {
        List<Selector> selectors = new ArrayList<>();
        do {
            try {
                selectors.add(complex(null));
            } catch (SelectorScanner.Invalid invalid) {
                scanner.skipArgument();
            }
        } while (scanner.take(","));
        return new SelectorList(selectors, notSimulated);
    }

    private Selector complex(@Nullable Selector anchor) {
        int outerCompounds = compounds;
        Selector selector = anchor;
        scanner.skipSpace();
        while (true) {
            Selector.Combinator combinator = selector == null ? Selector.Combinator.DESCENDANT : combinator();
            selector = new Selector(selector, combinator, compound());
            boolean space = scanner.skipSpace();
            if (scanner.atEnd() || scanner.peek() == ',' || scanner.peek() == ')') {
                compounds = outerCompounds;
                return selector;
            }
            if (!space && ">+~".indexOf(scanner.peek()) < 0) {
                throw new SelectorScanner.Invalid();
            }
        }
    }

    private Selector.Combinator combinator() {
        Selector.Combinator combinator = Selector.Combinator.DESCENDANT;
        if (scanner.take(">")) {
            combinator = Selector.Combinator.CHILD;
        } else if (scanner.take("+")) {
            combinator = Selector.Combinator.NEXT_SIBLING;
        } else if (scanner.take("~")) {
            combinator = Selector.Combinator.LATER_SIBLING;
        }
        scanner.skipSpace();
        return combinator;
    }

    private List<Condition> compound() {
        if (++compounds > MAX_COMPOUNDS) {
            throw new SelectorScanner.Invalid();
        }
        List<Condition> conditions = new ArrayList<>();
        scanner.take("*|");
        if (scanner.take("*")) {
            conditions.add(Condition.of(Specificity.ZERO, element -> true));
        } else if (scanner.atIdentifier()) {
            conditions.add(Conditions.type(scanner.identifier()));
        }
        while (true) {
            if (scanner.take("#")) {
                conditions.add(Conditions.id(scanner.identifier()));
            } else if (scanner.take(".")) {
                conditions.add(Conditions.className(scanner.identifier()));
            } else if (scanner.take("[")) {
                conditions.add(attribute());
            } else if (scanner.take(":")) {
                conditions.add(pseudo());
            } else if (conditions.isEmpty()) {
                throw new SelectorScanner.Invalid();
            } else {
                return conditions;
            }
        }
    }

    private Condition attribute() {
        scanner.skipSpace();
        String name = scanner.identifier();
        scanner.skipSpace();
        String operator = Stream.of("=", "~=", "|=", "^=", "$=", "*=")
                .filter(scanner::take)
                .findFirst()
                .orElse("");
        scanner.skipSpace();
        String value = operator.isEmpty() ? "" : scanner.identifierOrString();
        scanner.skipSpace();
        boolean ignoreCase = !operator.isEmpty() && scanner.take("i");
        scanner.close("]");
        return Conditions.attribute(name, operator, value, ignoreCase);
    }

    private Condition pseudo() {
        boolean element = scanner.take(":");
        String name = Ascii.lower(scanner.identifier());
        boolean functional = scanner.take("(");
        Condition condition;
        if (element || LEGACY_PSEUDO_ELEMENTS.contains(name)) {
            condition = NEVER;
        } else if (PseudoClasses.NOT_SIMULATED.contains(name)) {
            notSimulated.add(":" + name);
            condition = NEVER;
        } else {
            condition = functional ? function(name) : PseudoClasses.named(name);
        }
        if (functional) {
            if (condition.equals(NEVER)) {
                scanner.skipArgument();
            }
            scanner.close(")");
        }
        return condition;
    }

    private Condition function(String name) {
        scanner.skipSpace();
        return switch (name) {
            case "is", "where" -> {
                SelectorList list = forgivingList();
                yield new Condition(name.equals("is") ? list.highestSpecificity() : Specificity.ZERO, list::matches);
            }
            case "not" -> {
                SelectorList list = list(null);
                yield new Condition(list.highestSpecificity(), (element, scope) -> !list.matches(element, scope));
            }
            case "has" -> PseudoClasses.has(list(PseudoClasses.anchor()));
            case "lang" -> PseudoClasses.lang(scanner.identifierOrString());
            case "nth-child", "nth-last-child", "nth-of-type", "nth-last-of-type" -> {
                Nth nth = Nth.parse(scanner);
                scanner.skipSpace();
                Optional<SelectorList> among =
                        name.endsWith("child") && scanner.take("of") ? Optional.of(list(null)) : Optional.empty();
                yield nth.condition(name.contains("last"), name.endsWith("type"), among);
            }
            default -> throw new SelectorScanner.Invalid();
        };
    }
}
