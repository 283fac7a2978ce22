package dev.cutaway.internal.web.mime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.text.Ascii;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides what a response really is, from its headers and first bytes: https://mimesniff.spec.whatwg.org/ */
public final class MimeSniffer {
    /** How many bytes are looked at. */
    public static final int WINDOW = 1024;

    private static final List<String> HTML_TAGS = List.of(
            "<!doctype html",
            "<html",
            "<head",
            "<script",
            "<iframe",
            "<h1",
            "<div",
            "<font",
            "<table",
            "<a",
            "<style",
            "<title",
            "<b",
            "<body",
            "<br",
            "<p",
            "<!--");

    /** A question mark in a signature matches any byte. */
    private record Signature(String start, String type) {
        boolean matches(String bytes) {
            return bytes.length() >= start.length()
                    && IntStream.range(0, start.length())
                            .allMatch(i -> start.charAt(i) == '?' || start.charAt(i) == bytes.charAt(i));
        }
    }

    private static final List<Signature> SIGNATURES = List.of(
            new Signature("GIF87a", "image/gif"),
            new Signature("GIF89a", "image/gif"),
            new Signature("\u0089PNG\r\n\u001A\n", "image/png"),
            new Signature("\u00FF\u00D8\u00FF", "image/jpeg"),
            new Signature("RIFF????WEBPVP", "image/webp"),
            new Signature("\0\0\1\0", "image/x-icon"),
            new Signature("RIFF????WAVE", "audio/wav"),
            new Signature("ID3", "audio/mpeg"),
            new Signature("OggS\0", "application/ogg"),
            new Signature("????ftyp", "video/mp4"),
            new Signature("\u001AE\u00DF\u00A3", "video/webm"),
            new Signature("%PDF-", "application/pdf"),
            new Signature("PK\3\4", "application/zip"),
            new Signature("\u001F\u008B\b", "application/x-gzip"));

    private MimeSniffer() {}

    /** https://mimesniff.spec.whatwg.org/#determining-the-computed-mime-type-of-a-resource */
    public static MimeType sniff(Headers headers, byte[] body) {
        Optional<MimeType> declared =
                MimeType.from(headers).filter(type -> !type.is("unknown/unknown") && !type.is("application/unknown"));
        if (headers.forbidsSniffing()) {
            return declared.orElse(MimeType.TEXT);
        }
        if (declared.isPresent()) {
            // Servers label any unknown file as plain text. It may turn out to be a download, but never markup.
            boolean mislabelled = declared.get().is("text/plain") && looksBinary(body);
            return mislabelled ? bySignature(body).orElse(MimeType.BINARY) : declared.get();
        }
        String text = leadingText(body);
        if (HTML_TAGS.stream().anyMatch(text::startsWith)) {
            // Like Chromium, and unlike the standard, this does not ask for a space or ">" after the tag's name.
            return MimeType.HTML;
        }
        if (text.startsWith("<?xml")) {
            return MimeType.of("text/xml");
        }
        return bySignature(body).orElse(looksBinary(body) ? MimeType.BINARY : MimeType.TEXT);
    }

    /** The image, media or archive format that the first bytes announce. */
    public static Optional<MimeType> bySignature(byte[] body) {
        String bytes = window(body);
        return SIGNATURES.stream()
                .filter(signature -> signature.matches(bytes))
                .findFirst()
                .map(found -> MimeType.of(found.type()));
    }

    /** The first bytes after any white space, in lower case. */
    public static String leadingText(byte[] body) {
        String bytes = window(body);
        return Ascii.lower(bytes.substring(Ascii.skip(bytes, 0, Ascii::isWhitespace)));
    }

    private static boolean looksBinary(byte[] body) {
        String bytes = window(body);
        boolean marked =
                Stream.of("\u00FE\u00FF", "\u00FF\u00FE", "\u00EF\u00BB\u00BF").anyMatch(bytes::startsWith);
        return !marked && !Ascii.all(bytes, c -> c >= ' ' || c == 0x1B || Ascii.isWhitespace(c));
    }

    private static String window(byte[] body) {
        return new String(body, 0, Math.min(body.length, WINDOW), ISO_8859_1);
    }
}
