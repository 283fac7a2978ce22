package dev.cutaway.internal.web.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.text.Ascii;
import java.nio.charset.Charset;
import java.util.Optional;

/** Turns bytes into text as https://encoding.spec.whatwg.org/ does, with the JDK's decoders. */
public final class Encodings {
    private Encodings() {}

    /** On the web, the labels of Latin-1 and ASCII mean windows-1252. */
    public static Optional<Charset> forLabel(String label) {
        try {
            Charset charset = Charset.forName(Ascii.trim(label));
            return Optional.of(
                    charset.equals(ISO_8859_1) || charset.equals(US_ASCII) ? Charset.forName("windows-1252") : charset);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /** A byte order mark wins over the declared encoding: https://encoding.spec.whatwg.org/#decode */
    public static String decode(byte[] bytes, Charset declared) {
        String mark = new String(bytes, 0, Math.min(3, bytes.length), ISO_8859_1);
        if (mark.equals("\u00EF\u00BB\u00BF")) {
            return new String(bytes, 3, bytes.length - 3, UTF_8);
        }
        boolean utf16 = mark.startsWith("\u00FE\u00FF") || mark.startsWith("\u00FF\u00FE");
        return new String(bytes, utf16 ? Charset.forName("UTF-16") : declared);
    }
}
