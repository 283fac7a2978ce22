package dev.cutaway.internal.web.http;

import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.text.Cursor;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Parses <a href="https://www.rfc-editor.org/rfc/rfc8941#section-4.2">structured fields</a>. Any flaw voids a field. */
public final class StructuredFields {
    private final Cursor input;

    private StructuredFields(String text) {
        input = new Cursor(text);
    }

    public static Optional<StructuredItem> parseItem(String text) {
        return parse(text, StructuredFields::item);
    }

    public static Optional<List<StructuredItem>> parseList(String text) {
        return parse(text, parser -> {
            List<StructuredItem> members = new ArrayList<>();
            parser.commaSeparated(() -> members.add(parser.member()));
            return members;
        });
    }

    public static Optional<Map<String, StructuredItem>> parseDictionary(String text) {
        return parse(text, parser -> {
            Map<String, StructuredItem> members = new LinkedHashMap<>();
            parser.commaSeparated(() -> members.put(
                    parser.key(),
                    parser.input.take('=') ? parser.member() : new StructuredItem(true, parser.parameters())));
            return members;
        });
    }

    private static <T> Optional<T> parse(String text, Function<StructuredFields, T> production) {
        StructuredFields parser = new StructuredFields(text);
        try {
            parser.skip(" ");
            T field = production.apply(parser);
            parser.skip(" ");
            return parser.input.atEnd() ? Optional.of(field) : Optional.empty();
        } catch (Malformed e) {
            return Optional.empty();
        }
    }

    private void commaSeparated(Runnable readMember) {
        while (!input.atEnd()) {
            readMember.run();
            skip(" \t");
            if (!input.atEnd()) {
                require(input.take(','));
                skip(" \t");
                require(!input.atEnd());
            }
        }
    }

    private StructuredItem member() {
        if (!input.take('(')) {
            return item();
        }
        List<StructuredItem> items = new ArrayList<>();
        for (skip(" "); !input.take(')'); skip(" ")) {
            items.add(item());
            require(input.peek() == ' ' || input.peek() == ')');
        }
        return new StructuredItem(items, parameters());
    }

    private StructuredItem item() {
        return new StructuredItem(bareItem(), parameters());
    }

    private Map<String, Object> parameters() {
        Map<String, Object> parameters = new LinkedHashMap<>();
        while (input.take(';')) {
            skip(" ");
            parameters.put(key(), input.take('=') ? bareItem() : true);
        }
        return parameters;
    }

    private String key() {
        require(input.peek() == '*' || (input.peek() >= 'a' && input.peek() <= 'z'));
        return input.takeWhile(c -> (c >= 'a' && c <= 'z') || Ascii.isDigit(c) || "_-.*".indexOf(c) >= 0);
    }

    private Object bareItem() {
        if (input.take('"')) {
            return string();
        }
        if (input.take('?')) {
            require(input.peek() == '0' || input.peek() == '1');
            return input.next() == '1';
        }
        if (input.take(':')) {
            String base64 = input.takeWhile(c -> Ascii.isAlpha(c) || Ascii.isDigit(c) || "+/=".indexOf(c) >= 0);
            require(input.take(':'));
            return new StructuredItem.Binary(base64);
        }
        if (input.peek() == '*' || Ascii.isAlpha(input.peek())) {
            return new StructuredItem.Token(input.takeWhile(c -> Ascii.isTokenCharacter(c) || c == ':' || c == '/'));
        }
        return number();
    }

    private String string() {
        StringBuilder text = new StringBuilder();
        while (!input.take('"')) {
            if (input.take('\\')) {
                require(input.peek() == '"' || input.peek() == '\\');
            }
            require(input.peek() >= ' ' && input.peek() <= '~');
            text.append((char) input.next());
        }
        return text.toString();
    }

    private Object number() {
        String sign = input.take('-') ? "-" : "";
        String whole = input.takeWhile(Ascii::isDigit);
        require(!whole.isEmpty() && whole.length() <= 15);
        if (!input.take('.')) {
            return Long.parseLong(sign + whole);
        }
        String fraction = input.takeWhile(Ascii::isDigit);
        require(whole.length() <= 12 && !fraction.isEmpty() && fraction.length() <= 3);
        return new BigDecimal(sign + whole + "." + fraction);
    }

    private void skip(String characters) {
        input.takeWhile(c -> characters.indexOf(c) >= 0);
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new Malformed();
        }
    }

    private static final class Malformed extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
