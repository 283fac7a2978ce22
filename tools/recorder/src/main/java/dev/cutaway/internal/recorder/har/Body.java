package dev.cutaway.internal.recorder.har;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What a capture has of a response's body.
 *
 * @param missing how many more bytes the server had
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
record Body(byte[] bytes, long missing) {
    /** The text, if it is UTF-8 without the zeros of a binary format. */
    Optional<String> text() {
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString())
                    .filter(decoded -> decoded.indexOf(0) < 0);
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** ISO 8859-1 maps each byte to a character and back, so a page in a legacy encoding can be searched too. */
    String characters() {
        return text().orElseGet(() -> new String(bytes, ISO_8859_1));
    }

    /** Returns this one if nothing changes. */
    Body changed(UnaryOperator<String> change) {
        String before = characters();
        String after = change.apply(before);
        return after.equals(before) ? this : new Body(after.getBytes(text().isPresent() ? UTF_8 : ISO_8859_1), missing);
    }
}
