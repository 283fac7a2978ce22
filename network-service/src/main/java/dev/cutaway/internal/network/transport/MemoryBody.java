package dev.cutaway.internal.network.transport;

import dev.cutaway.internal.protocol.network.ByteRange;

@SuppressWarnings("ArrayRecordComponent")
record MemoryBody(byte[] leadingBytes) implements Body {
    @Override
    public long length() {
        return leadingBytes.length;
    }

    @Override
    public byte[] read(ByteRange range) {
        return range.cutFrom(leadingBytes);
    }
}
