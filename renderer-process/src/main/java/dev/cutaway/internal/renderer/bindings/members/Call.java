package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import java.util.List;

/**
 * One call from a script to a member.
 *
 * @param self the receiver, already checked; the host for a static member
 * @param current the realm of the function
 * @param caller the realm that was running, which may be that of a built-in such as {@code call}
 */
public record Call(Object self, List<JsValue> arguments, Realm current, Realm caller) {
    public Realm incumbent() {
        return caller.incumbent();
    }

    public JsValue argument(int index) {
        return index < arguments.size() ? arguments.get(index) : JsNullish.UNDEFINED;
    }

    public List<JsValue> rest(int from) {
        return arguments.subList(Math.min(from, arguments.size()), arguments.size());
    }
}
