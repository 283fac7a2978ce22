package dev.cutaway.ipc.internal.memory;

import dev.cutaway.ipc.internal.ports.Region;
import dev.cutaway.ipc.wire.MalformedMessageException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** Shared memory for processes that share a heap anyway. */
final class HeapRegions implements Region.Store {
    private final Map<String, ByteBuffer> inFlight = new HashMap<>();
    private long exports;

    @Override
    public Region allocate(int size) {
        return new HeapRegion(ByteBuffer.allocate(size));
    }

    @Override
    public synchronized Region adopt(String name, boolean writable) {
        ByteBuffer bytes = inFlight.remove(name);
        if (bytes == null) {
            throw new MalformedMessageException("the attached shared memory does not exist");
        }
        return new HeapRegion(bytes);
    }

    /** Forgets what was on its way to a process that has ended. */
    synchronized void release(String process) {
        inFlight.keySet().removeIf(name -> name.startsWith(process + "/"));
    }

    private synchronized String export(ByteBuffer bytes, String process) {
        String name = process + "/" + ++exports;
        inFlight.put(name, bytes);
        return name;
    }

    private final class HeapRegion implements Region {
        private final ByteBuffer bytes;

        HeapRegion(ByteBuffer bytes) {
            this.bytes = bytes;
        }

        @Override
        public ByteBuffer buffer() {
            return bytes.duplicate();
        }

        @Override
        public Region duplicate(boolean writable) {
            return new HeapRegion(writable ? bytes : bytes.asReadOnlyBuffer());
        }

        @Override
        public String export(String process) {
            return HeapRegions.this.export(bytes, process);
        }

        @Override
        public void discard() {}
    }
}
