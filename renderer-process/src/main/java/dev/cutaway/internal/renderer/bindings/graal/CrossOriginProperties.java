package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import dev.cutaway.internal.renderer.bindings.members.Member;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one realm sees of the windows and locations of <a
 * href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#shared-abstract-operations">other origins</a>. The
 * functions are its own, so that it learns nothing of another realm. As in Chromium, one serves all objects.
 */
final class CrossOriginProperties {
    /** The language probes objects for these, which must not throw. */
    private static final List<Object> PROBED = List.of(
            Values.key("then"),
            Symbol.SYMBOL_TO_STRING_TAG,
            Symbol.SYMBOL_HAS_INSTANCE,
            Symbol.SYMBOL_IS_CONCAT_SPREADABLE);

    private final GraalRealm realm;
    private final Map<MemberFunction, JSFunctionObject> functions = new HashMap<>();

    CrossOriginProperties(GraalRealm realm) {
        this.realm = realm;
    }

    static boolean allows(OriginGuardedObject object, Member member) {
        return (member.kind() == Member.Kind.SETTER ? object.crossOriginWrites() : object.crossOriginReads())
                .contains(member.name());
    }

    static List<Object> keys(OriginGuardedObject object) {
        Stream<Object> members = Stream.concat(object.crossOriginWrites().stream(), object.crossOriginReads().stream())
                .distinct()
                .map(Values::key);
        return Stream.concat(members, PROBED.stream()).toList();
    }

    /** Empty if the key is forbidden. */
    Optional<PropertyDescriptor> describe(OriginGuardedObject object, Traps.Access access) {
        return access.name()
                .flatMap(name -> member(object, name)
                        .or(() -> object.crossOriginNamed(name).map(child -> constant(realm.raw(child)))))
                .or(() -> PROBED.contains(access.key()) ? Optional.of(constant(Undefined.instance)) : Optional.empty());
    }

    private Optional<PropertyDescriptor> member(OriginGuardedObject object, String name) {
        Map<Member.Kind, JSDynamicObject> found = new EnumMap<>(Member.Kind.class);
        for (MemberFunction function :
                realm.templates().named(object.interfaceName()).functions()) {
            Member member = function.member();
            if (member.name().equals(name) && allows(object, member)) {
                found.put(member.kind(), functions.computeIfAbsent(function, each -> each.instantiate(realm)));
            }
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        JSDynamicObject operation = found.get(Member.Kind.OPERATION);
        return Optional.of(
                operation != null
                        ? constant(operation)
                        : PropertyDescriptor.createAccessor(
                                found.getOrDefault(Member.Kind.GETTER, Undefined.instance),
                                found.getOrDefault(Member.Kind.SETTER, Undefined.instance),
                                /* isEnumerable= */ false,
                                /* isConfigurable= */ true));
    }

    private static PropertyDescriptor constant(Object value) {
        return PropertyDescriptor.createData(value, false, false, true);
    }
}
