package dev.cutaway.internal.renderer.modules.media.container;

import java.nio.ByteBuffer;

/** A table that says "so many times this value". */
final class Mp4Runs {
    private final ByteBuffer entries;
    private int left;
    private int value;

    Mp4Runs(ByteBuffer entries) {
        this.entries = entries;
    }

    static Mp4Runs of(Mp4Box box) {
        return new Mp4Runs(box.fields().position(8));
    }

    boolean hasNext() {
        return left != 0 || entries.hasRemaining();
    }

    int next() {
        while (left == 0) {
            left = entries.getInt();
            value = entries.getInt();
        }
        left--;
        return value;
    }
}
