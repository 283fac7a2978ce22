package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.object.HiddenKey;
import com.oracle.truffle.js.runtime.JSRealm;
import com.oracle.truffle.js.runtime.builtins.JSArrayBuffer;
import com.oracle.truffle.js.runtime.builtins.JSArrayBufferObject;
import com.oracle.truffle.js.runtime.builtins.JSSharedArrayBuffer;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import dev.cutaway.internal.renderer.bindings.SharedBlock;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicInteger;

/** Buffers whose memory something else has too. */
final class Buffers {
    private static final HiddenKey BLOCK = new HiddenKey("SharedBlock");
    private static final HiddenKey PIN = new HiddenKey("Pin");

    private Buffers() {}

    static JSArrayBufferObject pinned(JSRealm realm, ByteBuffer memory) {
        JSArrayBufferObject buffer = JSArrayBuffer.createDirectArrayBuffer(realm.getContext(), realm, memory);
        buffer.setDetachKey(PIN);
        return buffer;
    }

    static boolean isPinned(JSArrayBufferObject buffer) {
        return PIN.equals(buffer.getDetachKey());
    }

    static JSArrayBufferObject shared(JSRealm realm, SharedBlock block, int length) {
        JSArrayBufferObject buffer = JSSharedArrayBuffer.createSharedArrayBuffer(
                realm.getContext(),
                realm,
                block.bytes().slice(0, length),
                new AtomicInteger(length),
                JSArrayBuffer.FIXED_LENGTH);
        JSObjectUtil.putHiddenProperty(buffer, BLOCK, block);
        block.track(
                buffer, (moved, bytes) -> ((JSArrayBufferObject.Shared) moved).setByteBuffer(bytes.slice(0, length)));
        return buffer;
    }

    static SharedBlock blockOf(JSArrayBufferObject shared) {
        if (JSObjectUtil.getHiddenProperty(shared, BLOCK) instanceof SharedBlock known) {
            return known;
        }
        SharedBlock block = new SharedBlock(JSSharedArrayBuffer.getDirectByteBuffer(shared));
        JSObjectUtil.putHiddenProperty(shared, BLOCK, block);
        return block;
    }
}
