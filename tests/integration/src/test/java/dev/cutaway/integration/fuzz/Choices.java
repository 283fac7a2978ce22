package dev.cutaway.integration.fuzz;

import java.nio.ByteBuffer;
import java.util.List;

/** An input, read as a series of decisions. Past its end, each falls on the first option. */
final class Choices {
    private final ByteBuffer bytes;

    Choices(byte[] input) {
        bytes = ByteBuffer.wrap(input);
    }

    boolean remain() {
        return bytes.hasRemaining();
    }

    int below(int bound) {
        return (bound <= 256 ? next() : next() << 8 | next()) % bound;
    }

    boolean oneIn(int chances) {
        return below(chances) == chances - 1;
    }

    <T> T of(List<T> options) {
        return options.get(below(options.size()));
    }

    byte[] bytes(int most) {
        byte[] taken = new byte[Math.min(below(most + 1), bytes.remaining())];
        bytes.get(taken);
        return taken;
    }

    byte[] rest() {
        byte[] taken = new byte[bytes.remaining()];
        bytes.get(taken);
        return taken;
    }

    private int next() {
        return bytes.hasRemaining() ? bytes.get() & 0xFF : 0;
    }
}
