package dev.cutaway.internal.renderer.core.clone;

import dev.cutaway.internal.renderer.bindings.JsBigInt;
import dev.cutaway.internal.renderer.bindings.JsBoolean;
import dev.cutaway.internal.renderer.bindings.JsConvertible;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.PickleReader;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** <a href="https://html.spec.whatwg.org/multipage/structured-data.html#structureddeserialize">Deserializes</a> one value from an untrusted sender. */
final class ValueReader {
    private static final List<Tag> TAGS = List.of(Tag.values());
    private static final Set<String> ERRORS =
            Set.of("EvalError", "RangeError", "ReferenceError", "SyntaxError", "TypeError", "URIError");
    private static final Set<String> VIEWS = Set.of(
            "DataView",
            "Int8Array",
            "Uint8Array",
            "Uint8ClampedArray",
            "Int16Array",
            "Uint16Array",
            "Int32Array",
            "Uint32Array",
            "Float16Array",
            "Float32Array",
            "Float64Array",
            "BigInt64Array",
            "BigUint64Array");

    private final Realm realm;
    private final PickleReader in;
    private final List<JsValue> objects = new ArrayList<>();
    private int depth;

    ValueReader(Realm realm, byte[] bytes, List<? extends JsConvertible> transferred) {
        this.realm = realm;
        in = new PickleReader(bytes);
        in.readIntBetween(transferred.size(), transferred.size());
        transferred.forEach(object -> objects.add(object.toJs(realm)));
    }

    JsValue read() {
        require(depth++ <= ValueWriter.MAX_DEPTH);
        JsValue value = switch (TAGS.get(in.readIntBetween(0, TAGS.size() - 1))) {
            case UNDEFINED -> JsNullish.UNDEFINED;
            case NULL -> JsNullish.NULL;
            case BOOLEAN -> new JsBoolean(in.readBool());
            case NUMBER -> new JsNumber(in.readDouble());
            case BIGINT -> readBigInt();
            case STRING -> new JsString(in.readString16());
            case REFERENCE -> objects.get(in.readIntBetween(0, objects.size() - 1));
            case OBJECT -> readProperties(realm.newObject());
            case ARRAY -> readProperties(realm.construct("Array", in.readDouble()));
            case MAP -> readMap();
            case SET -> readSet();
            case BOXED -> remember(() -> realm.construct("Object", readAll().toArray()));
            case DATE -> remember(() -> realm.construct("Date", readAll().toArray()));
            case REGEXP -> remember(() -> realm.construct("RegExp", readAll().toArray()));
            case ERROR -> remember(this::readError);
            case BUFFER -> remember(this::readBuffer);
            case SHARE -> remember(this::readShare);
            case VIEW -> remember(this::readView);
            case PLATFORM -> remember(this::readPlatformObject);
        };
        depth--;
        return value;
    }

    /** Gives an object its number before its parts get theirs, as the writer did. */
    private JsValue remember(Supplier<JsValue> reader) {
        int number = objects.size();
        objects.add(JsNullish.UNDEFINED);
        JsValue object = reader.get();
        objects.set(number, object);
        return object;
    }

    private JsValue readBigInt() {
        String digits = in.readString();
        require(digits.matches("-?[0-9]+"));
        return new JsBigInt(new BigInteger(digits));
    }

    private JsObject readProperties(JsObject object) {
        objects.add(object);
        for (int left = in.readCount(); left > 0; left--) {
            object.define(in.readString16(), read());
        }
        return object;
    }

    private JsObject readMap() {
        JsObject map = realm.construct("Map");
        objects.add(map);
        for (int left = in.readCount(); left > 0; left -= 2) {
            map.invoke("set", read(), read());
        }
        return map;
    }

    private JsObject readSet() {
        JsObject set = realm.construct("Set");
        objects.add(set);
        readAll().forEach(value -> set.invoke("add", value));
        return set;
    }

    private List<JsValue> readAll() {
        List<JsValue> values = new ArrayList<>();
        for (int left = in.readCount(); left > 0; left--) {
            values.add(read());
        }
        return values;
    }

    private JsValue readError() {
        List<JsValue> parts = readAll();
        require(parts.size() >= 3);
        String name = parts.get(0).toText();
        Map<String, JsValue> options = parts.size() > 3 ? Map.of("cause", parts.get(3)) : Map.of();
        JsObject error = realm.construct(ERRORS.contains(name) ? name : "Error", parts.get(1), options);
        error.set("stack", parts.get(2));
        return error;
    }

    private JsValue readBuffer() {
        byte[] bytes = in.readBytes();
        double maximum = in.readDouble();
        if (maximum == ValueWriter.NO_LENGTH) {
            return realm.newArrayBuffer(bytes);
        }
        JsObject buffer = realm.construct("ArrayBuffer", bytes.length, Map.of("maxByteLength", maximum));
        buffer.writeBytes(bytes);
        return buffer;
    }

    private JsValue readShare() {
        GlobalScope scope = (GlobalScope) realm.host();
        return AgentCluster.of(scope).open(scope, in.readString(), in.readInt64());
    }

    private JsValue readView() {
        String type = in.readString();
        require(VIEWS.contains(type));
        double offset = in.readDouble();
        double length = in.readDouble();
        return realm.construct(type, read(), offset, length == ValueWriter.NO_LENGTH ? JsNullish.UNDEFINED : length);
    }

    private JsValue readPlatformObject() {
        List<JsValue> fields = readAll();
        return realm.deserialize(in.readString(), fields);
    }

    private static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new MalformedMessageException("the bytes are no serialized value");
        }
    }
}
