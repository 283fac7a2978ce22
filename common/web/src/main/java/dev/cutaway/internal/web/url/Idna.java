package dev.cutaway.internal.web.url;

import dev.cutaway.internal.web.text.Ascii;
import java.net.IDN;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Domain to ASCII, after <a href="https://www.unicode.org/reports/tr46/">UTS 46</a>. It departs from it in taking the
 * mapping from the JDK's Unicode data in place of the IDNA table, and in skipping the joiner and bidirectional rules.
 * The JDK's own {@link IDN#toASCII} follows the older standard, which would turn "ß" into "ss".
 */
final class Idna {
    private static final String PREFIX = "xn--";
    private static final int MAX_LABEL = 1024;

    private Idna() {}

    static Optional<String> toAscii(String domain) {
        String mapped = Ascii.all(domain, c -> c < 0x80) ? Ascii.lower(domain) : map(domain);
        List<String> labels = new ArrayList<>();
        for (String label : mapped.split("\\.", -1)) {
            if (!Ascii.all(label, c -> c < 0x80)) {
                if (!isValid(label)) {
                    return Optional.empty();
                }
                labels.add(PREFIX + Punycode.encode(label));
            } else if (label.startsWith(PREFIX) && !isValidEncoded(label.substring(PREFIX.length()))) {
                return Optional.empty();
            } else {
                labels.add(label);
            }
        }
        return Optional.of(String.join(".", labels));
    }

    private static boolean isValidEncoded(String encoded) {
        return encoded.length() <= MAX_LABEL
                && Punycode.decode(encoded)
                        .filter(label ->
                                !label.isEmpty() && isValid(label) && map(label).equals(label))
                        .isPresent();
    }

    private static String map(String domain) {
        StringBuilder mapped = new StringBuilder();
        Normalizer.normalize(domain, Normalizer.Form.NFKC)
                .codePoints()
                .filter(c -> !isIgnored(c))
                .forEach(c -> mapped.appendCodePoint(c == '。' ? '.' : Character.toLowerCase(c)));
        return Normalizer.normalize(mapped, Normalizer.Form.NFC);
    }

    private static boolean isIgnored(int c) {
        return c == 0xAD || c == 0x34F || c == 0x200B || c == 0x2060 || c == 0xFEFF || (c >= 0xFE00 && c <= 0xFE0F);
    }

    private static boolean isValid(String label) {
        return label.length() <= MAX_LABEL
                && !label.startsWith(PREFIX)
                && label.codePoints().allMatch(Idna::isAllowed);
    }

    private static boolean isAllowed(int c) {
        return switch (Character.getType(c)) {
            case Character.UNASSIGNED, Character.CONTROL, Character.SURROGATE, Character.PRIVATE_USE -> false;
            case Character.FORMAT -> c == 0x200C || c == 0x200D;
            default -> c != 0xFFFD && !Character.isWhitespace(c);
        };
    }
}
