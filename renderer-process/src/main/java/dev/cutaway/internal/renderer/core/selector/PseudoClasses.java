package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.ElementState;
import dev.cutaway.internal.renderer.core.dom.FlatTree;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ShadowTrees;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What each pseudo-class means. */
final class PseudoClasses {
    static final Set<String> NOT_SIMULATED = Set.of("autofill", "dir");

    private PseudoClasses() {}

    static Condition named(String name) {
        return switch (name) {
            case "scope" -> new Condition(Specificity.CLASS, PseudoClasses::isScope);
            case "host" -> ShadowSelectors.host();
            case "first-child", "first-of-type" -> edge(name, false);
            case "last-child", "last-of-type" -> edge(name, true);
            case "only-child", "only-of-type" -> {
                Condition.Test first = edge(name, false).test();
                Condition.Test last = edge(name, true).test();
                yield new Condition(
                                Specificity.CLASS,
                                (element, scope) -> first.matches(element, scope) && last.matches(element, scope))
                        .lookingBack(true);
            }
            case "focus-within",
                    "valid",
                    "invalid",
                    "user-valid",
                    "user-invalid",
                    "indeterminate",
                    "default",
                    "target" -> Condition.of(Specificity.CLASS, test(name)).lookingFar();
            default -> Condition.of(Specificity.CLASS, test(name));
        };
    }

    private static Condition edge(String name, boolean fromEnd) {
        return Nth.FIRST.condition(fromEnd, name.endsWith("type"), Optional.empty());
    }

    private static Predicate<Element> test(String name) {
        return switch (name) {
            case "root" -> element -> element.parentNode() instanceof Document;
            case "empty" ->
                element -> element.firstElementChild() == null && element.text().isEmpty();
            case "target" ->
                element -> !element.id().isEmpty()
                        && element.root() instanceof Document
                        && element.document().url().fragment().equals(Optional.of(element.id()));
            case "defined" ->
                element -> element.customization() == null
                        || element.customization().isDefined();
            // Browsers hide from scripts which links were visited.
            case "visited" -> element -> false;
            case "link", "any-link" -> state(ElementState.LINK);
            case "focus" -> state(ElementState.FOCUS).or(state(ElementState.FOCUS_IN_SHADOW));
            case "fullscreen" -> state(ElementState.FULLSCREEN);
            case "picture-in-picture" -> state(ElementState.PICTURE_IN_PICTURE);
            case "focus-visible" -> state(ElementState.FOCUS);
            case "focus-within" ->
                state(ElementState.FOCUS)
                        .or(element -> FlatTree.descendants(element).stream().anyMatch(state(ElementState.FOCUS)));
            case "read-only" -> state(ElementState.READ_WRITE).negate().and(Element::isHtml);
            case "valid",
                    "invalid",
                    "user-valid",
                    "user-invalid",
                    "in-range",
                    "out-of-range",
                    "indeterminate",
                    "placeholder-shown",
                    "read-write",
                    "default",
                    "open",
                    "modal",
                    "popover-open",
                    "hover",
                    "active",
                    "checked",
                    "disabled",
                    "enabled",
                    "required",
                    "optional" ->
                state(ElementState.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')));
            default -> throw new SelectorScanner.Invalid();
        };
    }

    private static Predicate<Element> state(ElementState state) {
        return element -> element.hasState(state);
    }

    private static boolean isScope(Element element, Node scope) {
        return element == (scope instanceof Document document ? document.documentElement() : scope);
    }

    /** What the relative selectors of {@code :has} start from, until the element that is tested takes its place. */
    static Selector anchor() {
        return new Selector(
                null, Selector.Combinator.DESCENDANT, List.of(new Condition(Specificity.ZERO, PseudoClasses::isScope)));
    }

    static Condition has(SelectorList relative) {
        return new Condition(
                        relative.highestSpecificity(),
                        (element, scope) -> relative.selectors().stream()
                                .anyMatch(selector -> selector.matchesFrom(element, scope)))
                .lookingFar();
    }

    static Condition customState(String name) {
        return Condition.of(
                Specificity.CLASS,
                element -> element.customization() != null
                        && element.customization().hasCustomState(name));
    }

    static Condition lang(String range) {
        return Condition.of(
                Specificity.CLASS,
                element -> Stream.<Node>iterate(element, Objects::nonNull, ShadowTrees::parentOrHost)
                        .flatMap(each ->
                                each instanceof Element above ? above.attribute("lang").stream() : Stream.empty())
                        .findFirst()
                        .filter(language -> Ascii.lower(language + "-").startsWith(Ascii.lower(range + "-")))
                        .isPresent());
    }
}
