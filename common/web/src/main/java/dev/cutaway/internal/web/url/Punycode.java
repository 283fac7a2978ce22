package dev.cutaway.internal.web.url;

import java.util.Arrays;
import java.util.Optional;

/** The encoding of Unicode labels as ASCII: https://www.rfc-editor.org/rfc/rfc3492#section-6 */
final class Punycode {
    private static final String DIGITS = "abcdefghijklmnopqrstuvwxyz0123456789";
    private static final int BASE = 36;
    private static final int FIRST_NON_ASCII = 0x80;
    private static final int INITIAL_BIAS = 72;

    private Punycode() {}

    static String encode(String label) {
        int[] points = label.codePoints().toArray();
        StringBuilder out = new StringBuilder();
        Arrays.stream(points).filter(c -> c < FIRST_NON_ASCII).forEach(out::appendCodePoint);
        int basic = out.length();
        out.append(basic > 0 ? "-" : "");
        int done = basic;
        int bias = INITIAL_BIAS;
        int previous = FIRST_NON_ASCII;
        long delta = 0;
        for (int next : Arrays.stream(points)
                .filter(c -> c >= FIRST_NON_ASCII)
                .distinct()
                .sorted()
                .toArray()) {
            delta += (long) (next - previous) * (done + 1);
            for (int c : points) {
                if (c < next) {
                    delta++;
                } else if (c == next) {
                    writeNumber(out, delta, bias);
                    bias = adapt(delta, done + 1, done == basic);
                    delta = 0;
                    done++;
                }
            }
            delta++;
            previous = next + 1;
        }
        return out.toString();
    }

    static Optional<String> decode(String encoded) {
        int dash = encoded.lastIndexOf('-');
        StringBuilder out = new StringBuilder(encoded.substring(0, Math.max(dash, 0)));
        long point = FIRST_NON_ASCII;
        long index = 0;
        int bias = INITIAL_BIAS;
        for (int at = dash + 1, count = out.length() + 1; at < encoded.length(); count++) {
            long before = index;
            long weight = 1;
            for (int k = BASE; ; k += BASE) {
                int digit = at < encoded.length() ? DIGITS.indexOf(encoded.charAt(at++)) : -1;
                if (digit < 0 || weight > Integer.MAX_VALUE) {
                    return Optional.empty();
                }
                index += digit * weight;
                if (digit < threshold(k, bias)) {
                    break;
                }
                weight *= BASE - threshold(k, bias);
            }
            bias = adapt(index - before, count, before == 0);
            point += index / count;
            index %= count;
            if (point > Character.MAX_CODE_POINT || Character.getType((int) point) == Character.SURROGATE) {
                return Optional.empty();
            }
            out.insert(out.offsetByCodePoints(0, (int) index++), Character.toChars((int) point));
        }
        return Optional.of(out.toString());
    }

    private static void writeNumber(StringBuilder out, long number, int bias) {
        long rest = number;
        for (int k = BASE; rest >= threshold(k, bias); k += BASE) {
            int t = threshold(k, bias);
            out.append(DIGITS.charAt((int) (t + (rest - t) % (BASE - t))));
            rest = (rest - t) / (BASE - t);
        }
        out.append(DIGITS.charAt((int) rest));
    }

    private static int threshold(int k, int bias) {
        return Math.max(1, Math.min(26, k - bias));
    }

    private static int adapt(long delta, int count, boolean first) {
        long scaled = delta / (first ? 700 : 2);
        scaled += scaled / count;
        int k = 0;
        for (; scaled > 455; k += BASE) {
            scaled /= BASE - 1;
        }
        return (int) (k + BASE * scaled / (scaled + 38));
    }
}
