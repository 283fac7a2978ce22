package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.core.dom.Element;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads <a href="https://html.spec.whatwg.org/#rules-for-parsing-integers">numbers</a> from attributes. */
public final class Numbers {
    private static final Pattern INTEGER = Pattern.compile("\\s*([+-]?\\d{1,9})");

    private Numbers() {}

    public static Optional<Integer> integer(Element element, String attribute) {
        return element.attribute(attribute)
                .map(INTEGER::matcher)
                .filter(Matcher::lookingAt)
                .map(match -> Integer.valueOf(match.group(1)));
    }
}
