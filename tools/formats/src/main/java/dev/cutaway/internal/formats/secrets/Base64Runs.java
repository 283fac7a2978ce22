package dev.cutaway.internal.formats.secrets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes what the runs of Base64 in a text say, a character for each byte, and leaves them Base64. */
final class Base64Runs {
    private static final Pattern RUN = Pattern.compile("([A-Za-z0-9+/_-]{8,}+)={0,2}");

    private Base64Runs() {}

    /** The runs that change, each with its new text as the value. */
    static List<Span> changed(String text, UnaryOperator<String> change) {
        List<Excerpt> readings = Excerpt.of(text).readings();
        Excerpt plain = readings.get(readings.size() - 1);
        List<Span> changed = new ArrayList<>();
        Matcher run = RUN.matcher(plain.text());
        while (run.find()) {
            // The end of a path or a name may run into it, so it can begin at any of four places.
            for (int skipped = 0; skipped < 4; skipped++) {
                String digits = run.group(1).substring(skipped);
                String said = new String(decode(digits), ISO_8859_1);
                String now = hasText(said) ? change.apply(said) : said;
                if (!now.equals(said)) {
                    boolean padded = (run.end() - run.start() - skipped) % 4 == 0;
                    String encoded = encode(now.getBytes(ISO_8859_1), digits, padded);
                    changed.add(plain.span(run.start() + skipped, run.end(), encoded));
                    break;
                }
            }
        }
        return changed;
    }

    /** Most runs are a script's names, which decode to noise. */
    private static boolean hasText(String decoded) {
        int printable = 0;
        for (int i = 0; i < decoded.length() && printable < Search.SHORTEST; i++) {
            printable = decoded.charAt(i) >= ' ' && decoded.charAt(i) <= '~' ? printable + 1 : 0;
        }
        return printable == Search.SHORTEST;
    }

    /** Takes either alphabet without padding, and drops a last digit that is too little for a byte. */
    static byte[] decode(String digits) {
        int length = digits.length() % 4 == 1 ? digits.length() - 1 : digits.length();
        return Base64.getDecoder()
                .decode(digits.substring(0, length).replace('-', '+').replace('_', '/'));
    }

    private static String encode(byte[] bytes, String like, boolean padded) {
        Base64.Encoder encoder =
                like.contains("-") || like.contains("_") ? Base64.getUrlEncoder() : Base64.getEncoder();
        return (padded ? encoder : encoder.withoutPadding()).encodeToString(bytes);
    }
}
