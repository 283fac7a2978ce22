package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.media.Encryption;
import dev.cutaway.internal.protocol.media.Sample;
import dev.cutaway.internal.protocol.network.ByteRange;
import java.time.Duration;
import java.util.Optional;

/** All that a container says of a sample. */
public record SampleLocation(Duration time, ByteRange range, Optional<Encryption> encryption) {
    /** @param data the bytes of the range */
    public Sample with(byte[] data) {
        return new Sample(time, data, encryption, Optional.empty());
    }
}
