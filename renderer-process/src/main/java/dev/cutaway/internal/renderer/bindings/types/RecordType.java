package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.LinkedHashMap;
import java.util.Map;

/** An object's enumerable own properties, as a new object. */
public record RecordType(IdlType key, IdlType item) implements IdlType {
    @Override
    public JsValue convert(JsValue value, TypeContext context) {
        if (!(value instanceof JsObject object)) {
            throw WrongType.notA("record");
        }
        Map<String, JsValue> entries = new LinkedHashMap<>();
        context.forEachKey(
                object,
                name -> entries.put(
                        key.convert(name, context).toText(), item.convert(object.get(name.toText()), context)));
        return context.newRecord(entries);
    }

    @Override
    public Match match(JsValue value, TypeContext context) {
        return Match.OBJECT.onlyIf(value instanceof JsObject);
    }
}
