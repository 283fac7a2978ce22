package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.core.css.Token;
import dev.cutaway.internal.renderer.core.css.TokenStream;
import dev.cutaway.internal.renderer.core.selector.RuleSelectors;
import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a sheet's selectors test of other elements than their subject, and so whom a change to an element can restyle. */
final class Dependencies {
    /** The classes and attributes, as {@link Keys}, that stand to the left of a descendant or child combinator. */
    final Set<String> ofAncestors = new HashSet<>();
    /** Those to the left of a sibling combinator. */
    final Set<String> ofSiblings = new HashSet<>();
    /** The names of all attributes that are tested, in lower case. */
    final Set<String> attributes = new HashSet<>();

    boolean testsEmptiness;

    private final Set<RuleSelectors> outers = new HashSet<>();

    void addAll(Dependencies other) {
        ofAncestors.addAll(other.ofAncestors);
        ofSiblings.addAll(other.ofSiblings);
        attributes.addAll(other.attributes);
        testsEmptiness |= other.testsEmptiness;
    }

    /** Brackets are ignored, which can only add to what is found. */
    void add(String selector) {
        List<String> seen = new ArrayList<>();
        int ancestors = 0;
        int siblings = 0;
        TokenStream tokens = new TokenStream(selector);
        while (!tokens.atEnd()) {
            Token token = tokens.next();
            if (token.isAnyOf(".")) {
                seen.add(Keys.className(tokens.peek().value()));
            } else if (token.isAnyOf("[")) {
                String name = Ascii.lower(attributeName(new TokenStream(tokens.takeUntil("]"))));
                attributes.add(name);
                seen.add(Keys.attribute(name));
            } else if (token.isAnyOf("+~")) {
                siblings = seen.size();
            } else if (token.is(Token.Kind.SPACE) || token.isAnyOf(">") || crossesTrees(token)) {
                ancestors = seen.size();
            }
            testsEmptiness |= token.isKeyword("empty");
        }
        ofAncestors.addAll(seen.subList(0, ancestors));
        ofSiblings.addAll(seen.subList(0, siblings));
    }

    /** A nested rule may put any combinator after the selectors of those around it. */
    void addOuter(@Nullable RuleSelectors nearest) {
        for (RuleSelectors outer = nearest; outer != null && outers.add(outer); outer = outer.outer()) {
            outer.split().forEach(selector -> add(selector + " +"));
        }
    }

    private static boolean crossesTrees(Token token) {
        return token.is(Token.Kind.FUNCTION)
                && (token.value().equalsIgnoreCase("slotted") || token.value().equalsIgnoreCase("part"));
    }

    private static String attributeName(TokenStream inside) {
        inside.take("*");
        inside.take("|");
        return inside.peek().value();
    }
}
