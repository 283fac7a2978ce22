package dev.cutaway.internal.renderer.modules.media.container;

import dev.cutaway.internal.protocol.network.ByteRange;

/** Finds the tracks in one kind of file, from the pieces of it that it asks for. */
interface Container {
    sealed interface Step {}

    /** The next piece must start with these bytes. */
    record Wants(ByteRange range) implements Step {}

    record Found(Clip clip) implements Step {}

    /** The first piece is the file's beginning. */
    Step read(long position, byte[] piece);
}
