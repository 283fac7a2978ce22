package dev.cutaway.internal.formats.secrets;

import dev.cutaway.internal.web.url.PercentEncoding;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** The ways in which one format holds the text of another. */
enum Escapes {
    /** Of JSON and JavaScript. */
    SCRIPT("\\\\(?:u\\p{XDigit}{4}|x\\p{XDigit}{2}|[^ux])"),
    MARKUP("&(?:#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|[a-zA-Z]{2,8});"),
    /** One character at a time: its bytes in UTF-8, or else one byte. */
    URL("%(?:[c-fC-F]\\p{XDigit}(?:%[89abAB]\\p{XDigit}){1,3}|\\p{XDigit}{2})"),
    /** With the doubled quote of YAML and SQL. */
    ANY(SCRIPT.pattern + "|" + MARKUP.pattern + "|" + URL.pattern + "|''");

    @SuppressWarnings("ImmutableEnumChecker") // A pattern never changes.
    final Pattern pattern;

    Escapes(String pattern) {
        this.pattern = Pattern.compile(pattern);
    }

    static boolean mayBeginWith(char c) {
        return c == '\\' || c == '&' || c == '%' || c == '\'';
    }

    static String meaningOf(String escape) {
        return switch (escape.charAt(0)) {
            case '\\' -> ofBackslash(escape);
            case '&' -> ofReference(escape);
            case '%' -> escape.length() == 3 ? ofCode(escape.substring(1)) : PercentEncoding.decodeText(escape);
            default -> "'";
        };
    }

    private static String ofBackslash(String escape) {
        return switch (escape.charAt(1)) {
            case 'u', 'x' -> ofCode(escape.substring(2));
            case 'n' -> "\n";
            case 'r' -> "\r";
            case 't' -> "\t";
            default -> escape.substring(1);
        };
    }

    /** JSON in an attribute consists of the first two, and a parser for each would be slow. */
    private static String ofReference(String escape) {
        return switch (escape) {
            case "&quot;" -> "\"";
            case "&amp;" -> "&";
            default -> Parser.unescapeEntities(escape, true);
        };
    }

    private static String ofCode(String hex) {
        return Character.toString(Integer.parseInt(hex, 16));
    }
}
