package dev.cutaway.internal.media.codec;

import dev.cutaway.internal.protocol.media.Sample;

/** A sample or a configuration that cannot be decoded. The message names the cause. */
public final class DecodeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DecodeException(String cause) {
        super(cause);
    }

    DecodeException(String what, Sample sample, Throwable cause) {
        super(
                "the %s sample at %d ms cannot be decoded"
                        .formatted(what, sample.time().toMillis()),
                cause);
    }
}
