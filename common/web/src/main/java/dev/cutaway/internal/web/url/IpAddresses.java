package dev.cutaway.internal.web.url;

import static java.util.stream.Collectors.joining;

import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Brings the many spellings of an IP address into the canonical one. */
final class IpAddresses {
    private static final long INVALID = -1;
    private static final long TOO_LARGE = 1L << 32;

    private IpAddresses() {}

    /** https://url.spec.whatwg.org/#ends-in-a-number-checker */
    static boolean endsInNumber(String host) {
        String name = withoutFinalDot(host);
        String last = name.substring(name.lastIndexOf('.') + 1);
        return !last.isEmpty() && (Ascii.all(last, Ascii::isDigit) || number(last) != INVALID);
    }

    /** https://url.spec.whatwg.org/#concept-ipv4-parser */
    static Optional<String> parseV4(String host) {
        String[] parts = withoutFinalDot(host).split("\\.", -1);
        if (parts.length > 4) {
            return Optional.empty();
        }
        long address = 0;
        for (int i = 0; i < parts.length; i++) {
            int bits = i == parts.length - 1 ? 8 * (4 - i) : 8;
            long number = number(parts[i]);
            if (number == INVALID || number >= 1L << bits) {
                return Optional.empty();
            }
            address = address << bits | number;
        }
        return Optional.of(
                (address >> 24) + "." + (address >> 16 & 255) + "." + (address >> 8 & 255) + "." + (address & 255));
    }

    /** https://url.spec.whatwg.org/#concept-ipv6-parser */
    static Optional<String> parseV6(String text) {
        String[] halves = text.split("::", -1);
        boolean compressed = halves.length == 2;
        List<Integer> pieces = new ArrayList<>();
        List<Integer> tail = new ArrayList<>();
        if (halves.length > 2
                || !readPieces(halves[0], !compressed, pieces)
                || (compressed && !readPieces(halves[1], true, tail))) {
            return Optional.empty();
        }
        int missing = 8 - pieces.size() - tail.size();
        if (compressed ? missing < 1 : missing != 0) {
            return Optional.empty();
        }
        pieces.addAll(Collections.nCopies(missing, 0));
        pieces.addAll(tail);
        return Optional.of("[" + serializeV6(pieces) + "]");
    }

    private static boolean readPieces(String text, boolean mayEndInV4, List<Integer> pieces) {
        String[] parts = text.isEmpty() ? new String[0] : text.split(":", -1);
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i];
            if (!part.isEmpty() && part.length() <= 4 && Ascii.all(part, Ascii::isHex)) {
                pieces.add(Integer.parseInt(part, 16));
            } else if (mayEndInV4 && i == parts.length - 1 && parseV4(part).equals(Optional.of(part))) {
                String[] bytes = part.split("\\.", -1);
                pieces.add(Integer.parseInt(bytes[0]) << 8 | Integer.parseInt(bytes[1]));
                pieces.add(Integer.parseInt(bytes[2]) << 8 | Integer.parseInt(bytes[3]));
            } else {
                return false;
            }
        }
        return true;
    }

    /** The first longest run of two or more zeros becomes "::". */
    private static String serializeV6(List<Integer> pieces) {
        for (int run = 8; run >= 2; run--) {
            int start = Collections.indexOfSubList(pieces, Collections.nCopies(run, 0));
            if (start >= 0) {
                return hex(pieces.subList(0, start)) + "::" + hex(pieces.subList(start + run, 8));
            }
        }
        return hex(pieces);
    }

    private static String hex(List<Integer> pieces) {
        return pieces.stream().map(Integer::toHexString).collect(joining(":"));
    }

    private static long number(String text) {
        if (text.isEmpty()) {
            return INVALID;
        }
        int radix = text.startsWith("0x") ? 16 : text.startsWith("0") ? 8 : 10;
        long value = 0;
        for (int i = radix == 16 ? 2 : 0; i < text.length(); i++) {
            int digit = Ascii.isHex(text.charAt(i)) ? Character.digit(text.charAt(i), radix) : -1;
            if (digit < 0) {
                return INVALID;
            }
            value = Math.min(value * radix + digit, TOO_LARGE);
        }
        return value;
    }

    private static String withoutFinalDot(String host) {
        return host.endsWith(".") ? host.substring(0, host.length() - 1) : host;
    }
}
