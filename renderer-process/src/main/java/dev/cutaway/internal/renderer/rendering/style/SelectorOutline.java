package dev.cutaway.internal.renderer.rendering.style;

import dev.cutaway.internal.renderer.core.css.Token;
import dev.cutaway.internal.renderer.core.css.Token.Kind;
import dev.cutaway.internal.renderer.core.css.TokenStream;
import dev.cutaway.internal.renderer.core.selector.RuleSelectors;
import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/**
 * What a {@link RuleSet} must know of a selector to file it, read from its tokens without parsing it.
 *
 * @param subject the selector of the element, without a pseudo-element
 * @param pseudoElement its name in lower case and all that follows it, or empty
 * @param keys those that the element must have, as {@link Keys} writes them
 * @param ancestorKeys those that its ancestors must have between them
 */
record SelectorOutline(String subject, String pseudoElement, List<String> keys, List<String> ancestorKeys) {
    /** A nested rule's selector also needs the keys of the rule around it. */
    static SelectorOutline of(String selector, RuleSelectors rule) {
        SelectorOutline own = of(selector);
        SelectorOutline whole = rule.outer() == null ? own : of(rule.unnested(selector));
        return new SelectorOutline(own.subject, own.pseudoElement, whole.keys, whole.ancestorKeys);
    }

    private static SelectorOutline of(String selector) {
        TokenStream tokens = new TokenStream(selector);
        List<String> keys = new ArrayList<>();
        List<String> ancestorKeys = new ArrayList<>();
        boolean startsCompound = true;
        String crossing = "";
        while (!tokens.atEnd()) {
            if (tokens.skipSpace() || tokens.peek().isAnyOf(">+~")) {
                if (!tokens.take("+") && !tokens.take("~")) {
                    tokens.take(">");
                    ancestorKeys.addAll(keys);
                }
                keys.clear();
                startsCompound = true;
                continue;
            }
            Token token = tokens.next();
            boolean isPseudoElement = token.isAnyOf(":") && tokens.take(":");
            String name = isPseudoElement ? "::" + Ascii.lower(tokens.peek().value()) : "";
            if (name.equals(TreeScope.SLOTTED) || name.equals(TreeScope.PART)) {
                crossing = name;
            } else if (token.isAnyOf(":")
                    && (isPseudoElement
                            || tokens.peek().isKeyword("before")
                            || tokens.peek().isKeyword("after"))) {
                String subject = selector.substring(0, token.start()) + (startsCompound ? Keys.ANY : "");
                return of(subject, Ascii.lower(tokens.takeUntil("")), crossing, keys, ancestorKeys);
            } else {
                readKey(token, tokens, startsCompound, keys);
            }
            startsCompound = false;
        }
        return of(selector, "", crossing, keys, ancestorKeys);
    }

    /** A selector that crosses into another tree is filed under how it does so. */
    private static SelectorOutline of(
            String subject, String pseudoElement, String crossing, List<String> keys, List<String> ancestorKeys) {
        return crossing.isEmpty()
                ? new SelectorOutline(subject, pseudoElement, keys, ancestorKeys)
                : new SelectorOutline(subject, pseudoElement, List.of(crossing), List.of());
    }

    private static void readKey(Token token, TokenStream rest, boolean startsCompound, List<String> keys) {
        if (token.is(Kind.ID)) {
            keys.add(Keys.id(token.value()));
        } else if (token.isAnyOf(".") && rest.peek().is(Kind.IDENT)) {
            keys.add(Keys.className(rest.next().value()));
        } else if (token.is(Kind.IDENT) && startsCompound && !rest.peek().isAnyOf("|")) {
            keys.add(Keys.tag(token.value()));
        } else if (token.isAnyOf("[")) {
            readAttribute(new TokenStream(rest.takeUntil("]")), keys);
        } else if (token.is(Kind.FUNCTION)) {
            String argument = rest.takeUntil(")");
            if ((token.value().equals("is") || token.value().equals("where")) && isOneCompound(argument)) {
                keys.addAll(of(argument).keys);
            }
        }
    }

    /** One without functions, which keeps the reading from recursing. */
    private static boolean isOneCompound(String selector) {
        return selector.chars().noneMatch(character -> ",(:>+~".indexOf(character) >= 0 || character <= ' ');
    }

    private static void readAttribute(TokenStream inside, List<String> keys) {
        Token name = inside.next();
        inside.skipSpace();
        if (!name.is(Kind.IDENT) || inside.peek().isAnyOf("|")) {
            return;
        }
        boolean equals = inside.take("=");
        inside.skipSpace();
        keys.add(equals ? Keys.attribute(name.value(), inside.peek().value()) : Keys.attribute(name.value()));
    }
}
