package dev.cutaway.internal.renderer.bindings.types;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** What conversions need of the engine and of the generated index. */
public interface TypeContext {
    /** Whether the object implements the interface of that name. */
    boolean isInstance(JsObject object, String interfaceName);

    DictionaryMembers dictionary(String name);

    /** An object with these properties and no prototype. */
    JsObject newRecord(Map<String, JsValue> entries);

    /** An array whose {@link JsObject#toList} runs no script. */
    JsObject newSequence(List<JsValue> items);

    /** Runs the object's iterator, and converts each item before it asks for the next. */
    List<JsValue> iterate(JsObject iterable, Function<JsValue, JsValue> convert);

    /** Visits the object's enumerable own keys, symbols too. */
    void forEachKey(JsObject object, Consumer<JsValue> visitor);

    JsValue toJs(Object value);
}
