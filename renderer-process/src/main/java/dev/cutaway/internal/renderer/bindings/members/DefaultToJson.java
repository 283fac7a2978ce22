package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The <a href="https://webidl.spec.whatwg.org/#default-tojson-steps">default {@code toJSON}</a>. Departs from WebIDL: it
 * reads the attributes as a script would, so it sees a getter that the page has replaced.
 */
record DefaultToJson(List<String> attributes) implements Invoker {
    @Override
    public Object invoke(int member, Call call) {
        JsObject self = (JsObject) call.current().toJs(call.self());
        Map<String, JsValue> json = new LinkedHashMap<>();
        for (String name : attributes) {
            JsValue value = self.get(name);
            if (!value.isUndefined()) {
                json.put(name, value);
            }
        }
        return json;
    }
}
