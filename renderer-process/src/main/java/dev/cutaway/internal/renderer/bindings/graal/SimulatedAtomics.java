package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.BigInt;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSTypedArrayObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.SharedBlock;
import dev.cutaway.internal.renderer.bindings.Waiting;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/** Replaces the <a href="https://tc39.es/ecma262/#sec-dowait">waits</a> of the engine, which would block on the wall clock, unseen by the simulation. */
record SimulatedAtomics(GraalRealm realm) {
    /** An element of an Int32Array or a BigInt64Array. */
    private record Cell(JsObject array, int index, int size) {
        SharedBlock memory() {
            return array.sharedMemory();
        }

        int offset() {
            return array.byteOffset() + index * size;
        }

        long value() {
            ByteBuffer bytes = array.contents().order(ByteOrder.nativeOrder());
            return size == Integer.BYTES ? bytes.getInt(index * size) : bytes.getLong(index * size);
        }

        long convert(Object given) {
            return size == Integer.BYTES
                    ? JSRuntime.toInt32(given)
                    : JSRuntime.toBigInt(given).longValue();
        }
    }

    void install() {
        replace("wait", 4, this::block);
        replace("waitAsync", 4, this::waitAsync);
        replace("notify", 3, this::wake);
        watchForSpinning("load", 2);
        watchForSpinning("exchange", 3);
        watchForSpinning("compareExchange", 4);
    }

    private JSDynamicObject atomics() {
        return realm.intrinsics().get("Atomics");
    }

    private void replace(String name, int length, HostFunctions.Body body) {
        Properties.hidden(atomics(), name, HostFunctions.create(realm, name, length, body));
    }

    private void watchForSpinning(String name, int length) {
        Object original = JSObject.get(atomics(), Values.key(name));
        replace(name, length, call -> {
            Object read = JSRuntime.call(original, Undefined.instance, call.arguments());
            if (call.argument(1) instanceof Number index) {
                waiting()
                        .didRead(
                                index.intValue(),
                                read instanceof BigInt big ? big.longValue() : ((Number) read).longValue());
            }
            return read;
        });
    }

    private Waiting waiting() {
        return realm.host().waiting();
    }

    private Object block(HostCall call) {
        Cell cell = cell(call, true);
        long expected = cell.convert(call.argument(2));
        double timeout = timeout(call);
        if (!waiting().canBlock()) {
            throw JsError.type("Atomics.wait cannot be called in this context");
        }
        return realm.raw(
                cell.value() != expected
                        ? "not-equal"
                        : outcome(waiting().block(cell.memory(), cell.offset(), timeout)));
    }

    private Object waitAsync(HostCall call) {
        Cell cell = cell(call, true);
        long expected = cell.convert(call.argument(2));
        double timeout = timeout(call);
        Object value = cell.value() != expected ? "not-equal" : outcome(false);
        if (cell.value() == expected && timeout > 0) {
            JsPromise promise = realm.newPromise();
            waiting().waitAsync(cell.memory(), cell.offset(), timeout, notified -> promise.resolve(outcome(notified)));
            value = promise;
        }
        JsObject result = (JsObject) realm.toJs(Map.of("async", value instanceof JsPromise));
        result.define("value", value);
        return realm.raw(result);
    }

    private Object wake(HostCall call) {
        Cell cell = cell(call, false);
        long most = call.argument(2) == Undefined.instance
                ? Long.MAX_VALUE
                : Math.max(0, (long) JSRuntime.toDouble(call.argument(2)));
        return cell.array().isShared() ? waiting().wake(cell.memory(), cell.offset(), most) : 0;
    }

    private Cell cell(HostCall call, boolean mustBeShared) {
        if (!(call.argument(0) instanceof JSTypedArrayObject typed)) {
            throw JsError.type("The first argument is not an integer typed array.");
        }
        JsObject array = new GraalObject(realm, typed);
        int size = switch (array.className()) {
            case "Int32Array" -> Integer.BYTES;
            case "BigInt64Array" -> Long.BYTES;
            default -> throw JsError.type("The first argument is not an Int32Array or a BigInt64Array.");
        };
        if (array.isOutOfBounds() || (mustBeShared && !array.isShared())) {
            throw JsError.type("The first argument is not a shared typed array.");
        }
        int length = array.contents().remaining() / size;
        long index = (long) JSRuntime.toDouble(call.argument(1));
        if (index < 0 || index >= length) {
            throw JsError.range("Invalid atomic access index");
        }
        return new Cell(array, (int) index, size);
    }

    private static double timeout(HostCall call) {
        double millis = JSRuntime.toDouble(call.argument(3));
        return Double.isNaN(millis) ? Double.POSITIVE_INFINITY : Math.max(0, millis);
    }

    private static String outcome(boolean notified) {
        return notified ? "ok" : "timed-out";
    }
}
