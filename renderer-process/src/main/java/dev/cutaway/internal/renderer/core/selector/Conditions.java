package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.dom.Attr;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.web.text.Ascii;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Type, id, class and attribute selectors, with <a href="https://html.spec.whatwg.org/#case-sensitivity-of-selectors">HTML's rules on case</a>. */
final class Conditions {
    private static final Set<String> CASELESS_VALUES = Set.of(
            "type", "rel", "method", "target", "lang", "dir", "align", "media", "http-equiv", "enctype", "charset");

    private Conditions() {}

    static Condition type(String name) {
        String lower = Ascii.lower(name);
        return Condition.of(
                Specificity.TYPE, element -> element.localName().equals(element.ignoresCase() ? lower : name));
    }

    static Condition id(String id) {
        return Condition.of(Specificity.ID, element -> sameName(element, element.id(), id))
                .needing("id", id);
    }

    static Condition className(String name) {
        return Condition.of(Specificity.CLASS, element -> hasClass(element, name))
                .needing("class", name);
    }

    private static boolean hasClass(Element element, String name) {
        for (String each : element.classes()) {
            if (sameName(element, each, name)) {
                return true;
            }
        }
        return false;
    }

    private static boolean sameName(Element element, String actual, String wanted) {
        return element.document().isInQuirksMode()
                ? Ascii.lower(actual).equals(Ascii.lower(wanted))
                : actual.equals(wanted);
    }

    static Condition attribute(String name, boolean anyNamespace, String operator, String value, boolean ignoreCase) {
        String lower = Ascii.lower(name);
        UnaryOperator<String> fold =
                ignoreCase || CASELESS_VALUES.contains(lower) ? Ascii::lower : UnaryOperator.identity();
        String wanted = fold.apply(value);
        Predicate<String> fits = actual -> compare(fold.apply(actual), operator, wanted);
        Condition condition = Condition.of(
                Specificity.CLASS,
                element -> hasAttribute(element, element.ignoresCase() ? lower : name, anyNamespace, fits));
        boolean isKey = !anyNamespace
                && operator.equals("=")
                && !value.isEmpty()
                && name.equals(lower)
                && !name.equals("class");
        return isKey ? condition.needing(name, value) : condition;
    }

    private static boolean hasAttribute(
            Element element, String localName, boolean anyNamespace, Predicate<String> fits) {
        for (Attr attribute : element.attributeList()) {
            QualifiedName name = attribute.qualifiedName();
            if (name.localName().equals(localName)
                    && (anyNamespace || name.namespace().isEmpty())
                    && fits.test(attribute.value())) {
                return true;
            }
        }
        return false;
    }

    private static boolean compare(String actual, String operator, String wanted) {
        return switch (operator) {
            case "=" -> actual.equals(wanted);
            case "~=" -> Ascii.words(actual).contains(wanted);
            case "|=" -> actual.equals(wanted) || actual.startsWith(wanted + "-");
            case "^=" -> !wanted.isEmpty() && actual.startsWith(wanted);
            case "$=" -> !wanted.isEmpty() && actual.endsWith(wanted);
            case "*=" -> !wanted.isEmpty() && actual.contains(wanted);
            default -> true;
        };
    }
}
