package dev.cutaway.internal.recorder.har;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.mime.MimeType;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a capture's bodies, and works out which are whole. */
record Bodies(Path folder) {
    private static final int BYTE_ORDER_MARK = 3;
    // https://www.rfc-editor.org/rfc/rfc9110#name-content-range
    private static final Pattern RANGE = Pattern.compile("(?i)\\s*bytes[ =](\\d{1,18})-\\d+/(\\d{1,18})\\s*");

    private record Fragment(long start, long total, byte[] bytes) {}

    /** For a 206, as much as all the URL's fragments have of the whole from its start. */
    Body of(Exchange exchange, List<Exchange> atItsUrl) {
        return exchange.status() == 206 ? joined(atItsUrl) : of(exchange);
    }

    Body of(Exchange exchange) {
        byte[] bytes = exchange.body(folder);
        long declared = exchange.declaredSize();
        boolean cut = exchange.hasBody() && declared > bytes.length && !isWholeText(exchange, bytes, declared);
        return new Body(bytes, cut ? declared - bytes.length : 0);
    }

    /** An exporter counts the bytes that came, and then decodes them, which drops a mark and may change their number. */
    private static boolean isWholeText(Exchange exchange, byte[] bytes, long declared) {
        if (!exchange.isDecoded()) {
            return false;
        }
        String text = new String(bytes, UTF_8);
        Optional<Charset> charset = exchange.contentType()
                .flatMap(MimeType::parse)
                .flatMap(MimeType::encoding)
                .filter(Charset::canEncode);
        return declared == bytes.length + BYTE_ORDER_MARK
                || declared == 2L * (text.length() + 1)
                || charset.filter(sent -> text.getBytes(sent).length >= declared)
                        .isPresent();
    }

    private Body joined(List<Exchange> exchanges) {
        List<Fragment> fragments = exchanges.stream()
                .filter(exchange -> exchange.status() == 206)
                .flatMap(exchange -> fragmentOf(exchange).stream())
                .sorted(Comparator.comparingLong(Fragment::start))
                .toList();
        if (fragments.isEmpty()) {
            return new Body(new byte[0], 1);
        }
        long total = fragments.get(0).total;
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        for (Fragment fragment : fragments) {
            long had = whole.size() - fragment.start;
            if (fragment.total == total && had >= 0 && had < fragment.bytes.length) {
                whole.write(fragment.bytes, (int) had, fragment.bytes.length - (int) had);
            }
        }
        return new Body(whole.toByteArray(), Math.max(0, total - whole.size()));
    }

    private Optional<Fragment> fragmentOf(Exchange exchange) {
        return exchange.header("Content-Range")
                .map(RANGE::matcher)
                .filter(Matcher::matches)
                .map(range -> new Fragment(
                        Long.parseLong(range.group(1)), Long.parseLong(range.group(2)), exchange.body(folder)));
    }
}
