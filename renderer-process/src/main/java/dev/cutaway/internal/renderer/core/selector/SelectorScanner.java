package dev.cutaway.internal.renderer.core.selector;

import dev.cutaway.internal.renderer.core.css.Token.Kind;
import dev.cutaway.internal.renderer.core.css.TokenStream;
import dev.cutaway.internal.web.text.Ascii;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the tokens that a selector must have next, and gives up if they are not there. */
record SelectorScanner(TokenStream tokens) {
    /** Unwinds the parser when the text is no selector. */
    static final class Invalid extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Invalid() {
            super(null, null, false, false);
        }
    }

    /** Takes An+B, which cuts across tokens: {@code 2n-1} is one, and {@code 2n - 1} five. */
    Matcher take(Pattern anPlusB) {
        StringBuilder text = new StringBuilder();
        while (!tokens.atEnd() && !tokens.peek().isAnyOf(")") && !tokens.peek().isKeyword("of")) {
            text.append(tokens.source(tokens.next()));
        }
        Matcher match = anPlusB.matcher(Ascii.trim(text.toString()));
        if (!match.matches()) {
            throw new Invalid();
        }
        return match;
    }

    String identifier() {
        if (!tokens.peek().is(Kind.IDENT)) {
            throw new Invalid();
        }
        return tokens.next().value();
    }

    String identifierOrString() {
        return tokens.peek().is(Kind.STRING) ? tokens.next().value() : identifier();
    }

    boolean takeKeyword(String keyword) {
        boolean found = tokens.peek().isKeyword(keyword);
        if (found) {
            tokens.next();
        }
        return found;
    }

    /** The end of the text closes any bracket. */
    void close(String bracket) {
        tokens.skipSpace();
        if (!tokens.take(bracket) && !tokens.atEnd()) {
            throw new Invalid();
        }
    }
}
