package dev.cutaway.internal.web.policy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.http.Headers;
import dev.cutaway.internal.web.mime.MimeType;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.text.Cursor;
import dev.cutaway.internal.web.url.PercentEncoding;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Map;
import java.util.Optional;

/** Whether a response asks to be saved, and under which name: https://www.rfc-editor.org/rfc/rfc6266#section-4 */
public record ContentDisposition(boolean isAttachment, Optional<String> filename) {
    public static ContentDisposition from(Headers headers) {
        String value = headers.first("Content-Disposition").orElse("");
        String type = Ascii.trim(new Cursor(value).takeUntil(";"));
        Map<String, String> parameters = MimeType.of("any/type;" + value).parameters();
        Optional<String> extended = Optional.ofNullable(parameters.get("filename*"))
                .map(name -> PercentEncoding.decodeText(name.substring(name.lastIndexOf('\'') + 1)));
        // A type that is unknown counts as an attachment.
        return new ContentDisposition(
                Ascii.isToken(type) && !type.equalsIgnoreCase("inline"),
                extended.or(
                        () -> Optional.ofNullable(parameters.get("filename")).map(ContentDisposition::asText)));
    }

    /** Servers put raw UTF-8 there, and Chromium reads as such whatever can be. */
    private static String asText(String bytes) {
        try {
            return UTF_8.newDecoder()
                    .decode(ISO_8859_1.newEncoder().encode(CharBuffer.wrap(bytes)))
                    .toString();
        } catch (CharacterCodingException textAlready) {
            return bytes;
        }
    }
}
