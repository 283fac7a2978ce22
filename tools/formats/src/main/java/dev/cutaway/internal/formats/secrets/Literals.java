package dev.cutaway.internal.formats.secrets;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Hands a finder the strings of JSON or JavaScript, each with what its key and the keys around it say of it. It reads
 * tokens and brackets and no grammar, so that a body that was cut off, or a fragment in a log line, is read too.
 */
final class Literals {
    private static final Set<String> NAME_KEYS = Set.of("name", "key");
    private static final Set<String> VALUE_KEYS = Set.of("value", "newValue", "val", "raw", "content", "data");
    private static final String BEFORE_REGEX = "(,=:[!&|?{};";

    /** What lies between two brackets. */
    private static final class Scope {
        final Suspicion suspicion;
        final boolean isList;
        int commas;
        // For { name: "token", value: "…" }, in either order.
        String name = "";

        @Nullable
        Excerpt value;

        Scope(Suspicion suspicion, boolean isList) {
            this.suspicion = suspicion;
            this.isList = isList;
        }
    }

    private final Finder finder;
    private final Excerpt source;
    private final String text;
    private final boolean isData;
    private final Deque<Scope> outer = new ArrayDeque<>();
    private final Map<String, Boolean> telling = new HashMap<>();
    private Scope scope = new Scope(Suspicion.NONE, true);
    private int at;
    /** The last name or string, whether it was in quotes, and the last punctuation since. */
    private String word = "";

    private boolean quoted;
    private char mark = ';';

    Literals(Finder finder, Excerpt source, boolean isData) {
        this.finder = finder;
        this.source = source;
        this.text = source.text();
        this.isData = isData;
    }

    void read(Suspicion ofWhole) {
        scope = new Scope(ofWhole, true);
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '"' || (!isData && (c == '\'' || c == '`'))) {
                string(c);
            } else if (Character.isJavaIdentifierPart(c)) {
                nameOrNumber();
            } else if (c == '/' && !isData) {
                slash();
            } else {
                punctuation(c);
                at++;
            }
        }
        close();
    }

    private void string(char quote) {
        int start = at + 1;
        int end = start;
        while (end < text.length() && text.charAt(end) != quote && (quote == '`' || text.charAt(end) != '\n')) {
            end += text.charAt(end) == '\\' ? 2 : 1;
        }
        end = Math.min(end, text.length());
        at = end + 1;
        Excerpt string = source.slice(start, end).unescaped(Escapes.SCRIPT);
        boolean isKey = !isAssigned() && text.startsWith(":", at);
        finder.inValue(string, isKey ? Suspicion.NONE : suspicionOf(string.text()));
        if (isAssigned() && NAME_KEYS.contains(word)) {
            scope.name = string.text();
        } else if (isAssigned() && VALUE_KEYS.contains(word)) {
            scope.value = string;
        }
        took(string.text(), true);
    }

    private void nameOrNumber() {
        int start = at;
        while (at < text.length() && Character.isJavaIdentifierPart(text.charAt(at))) {
            at++;
        }
        String name = text.substring(start, at);
        // A shorter number beside "tokens" or "session" counts something.
        if (isData
                && isAssigned()
                && Clues.isNumber(name)
                && name.length() >= (Clues.namesPassword(word) ? Search.SHORTEST : Secrets.DISTINCTIVE)
                && isTelling(word)) {
            finder.inValue(source.slice(start, at), Suspicion.of(word, finder.ofData()));
        }
        took(name, false);
    }

    /** A comment or a regular expression may have a quote that opens no string. */
    private void slash() {
        int start = at++;
        if (text.startsWith("/", at) || text.startsWith("*", at)) {
            if (mark == ':') {
                return; // the rest of a URL
            }
            int end = text.indexOf(text.charAt(at) == '/' ? "\n" : "*/", at + 1);
            at = end < 0 ? text.length() : end + (text.charAt(end) == '*' ? 2 : 0);
            finder.inValue(source.slice(start + 2, at), Suspicion.NONE);
        } else if (BEFORE_REGEX.indexOf(mark) >= 0 || (word.equals("return") && !quoted)) {
            for (boolean inClass = false; at < text.length(); at++) {
                char c = text.charAt(at);
                if (c == '\n' || (c == '/' && !inClass)) {
                    break;
                }
                inClass = c == '[' || (inClass && c != ']');
                at += c == '\\' ? 1 : 0;
            }
            at++;
            took("", false);
        } else {
            punctuation('/');
        }
    }

    private void punctuation(char c) {
        if (Character.isWhitespace(c)) {
            return;
        }
        if (c == '{' || c == '[' || c == '(') {
            Suspicion inherited = c == '(' ? Suspicion.NONE : suspicionOf("");
            outer.push(scope);
            scope = new Scope(inherited, c == '[');
        } else if ((c == '}' || c == ']' || c == ')') && !outer.isEmpty()) {
            close();
            scope = outer.pop();
        }
        scope.commas += c == ',' ? 1 : 0;
        // A key survives its one mark, and the bracket of headers["Authorization"] = "…".
        if (mark != ' ' && !(mark == ']' && c == '=')) {
            word = "";
        }
        mark = c;
    }

    private void close() {
        if (scope.value != null && isTelling(scope.name)) {
            finder.inValue(scope.value, isData ? Suspicion.NAMED : Suspicion.IF_RANDOM);
        }
    }

    private Suspicion suspicionOf(String value) {
        if (!isAssigned()) {
            // As in setItem("token", "…").
            boolean second = mark == ',' && scope.commas == 1 && quoted && isTelling(word);
            return scope.isList && scope.suspicion != Suspicion.NONE
                    ? (Clues.isWords(value) ? Suspicion.IF_RANDOM : scope.suspicion)
                    : (second ? Suspicion.IF_RANDOM : Suspicion.NONE);
        }
        if (isTelling(word)) {
            boolean likeData = quoted && mark == ':' && !Clues.isWords(value) && !value.contains(" ");
            return isData || likeData ? Suspicion.of(word, finder.ofData()) : Suspicion.IF_RANDOM;
        }
        if (scope.suspicion == Suspicion.NONE) {
            // A "key" or a "code" in data is mostly an id.
            boolean half = word.equals("access") || word.equals("refresh") || (finder.sent() && word.equals("code"));
            return half ? Suspicion.IF_RANDOM : Suspicion.NONE;
        }
        return VALUE_KEYS.contains(word) ? scope.suspicion : Suspicion.IF_RANDOM;
    }

    private boolean isTelling(String name) {
        return telling.computeIfAbsent(name, Clues::isTelling);
    }

    private boolean isAssigned() {
        return (mark == ':' || mark == '=') && !word.isEmpty();
    }

    private void took(String token, boolean inQuotes) {
        word = token;
        quoted = inQuotes;
        mark = ' ';
    }
}
