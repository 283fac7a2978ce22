package dev.cutaway.internal.renderer.core.css;

import dev.cutaway.internal.web.text.Ascii;

/**
 * A <a href="https://drafts.csswg.org/css-syntax-3/#tokenization">token</a> of CSS.
 *
 * @param value a name, a string, a URL or a unit, with its escapes undone; or a delimiter's character
 * @param number zero unless the token is {@code NUMERIC}
 * @param start where it begins in the text
 */
public record Token(Kind kind, String value, double number, int start, int end) {
    /** Fewer than the standard has: all punctuation is a {@code DELIM}, and all numbers are {@code NUMERIC}. */
    public enum Kind {
        IDENT,
        /** A name and its opening parenthesis. */
        FUNCTION,
        AT_KEYWORD,
        /** A hash that is a valid id selector. */
        ID,
        HASH,
        STRING,
        /** {@code url(…)} without quotes. */
        URL,
        /** A string with a line break, or a URL with a character that needs quotes. */
        BAD,
        /** Its value is the unit: empty, {@code %} or a name. */
        NUMERIC,
        SPACE,
        /** The start or end of an HTML comment, which old pages put around a sheet. */
        HTML_COMMENT,
        DELIM,
        END
    }

    public boolean is(Kind wanted) {
        return kind == wanted;
    }

    /** Whether it is a delimiter, and one of these. */
    public boolean isAnyOf(String delimiters) {
        return kind == Kind.DELIM && delimiters.contains(value);
    }

    /** The keyword is given in lower case. */
    public boolean isKeyword(String keyword) {
        return kind == Kind.IDENT && Ascii.lower(value).equals(keyword);
    }
}
