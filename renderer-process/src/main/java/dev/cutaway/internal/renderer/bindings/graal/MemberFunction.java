package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunctionData;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.members.Call;
import dev.cutaway.internal.renderer.bindings.members.Member;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The checks that <a href="https://webidl.spec.whatwg.org/#js-operations">WebIDL</a> puts before a member. */
final class MemberFunction implements HostFunctions.Body {
    private final String owner;
    private final Class<?> type;
    private final Member member;
    private final TruffleString key;
    private final JSFunctionData data;

    MemberFunction(String owner, Class<?> type, Member member, HostFunctions functions) {
        this.owner = owner;
        this.type = type;
        this.member = member;
        key = Values.key(member.name());
        data = functions.describe(member.name(), member.length());
    }

    Member member() {
        return member;
    }

    TruffleString key() {
        return key;
    }

    boolean belongsTo(@Nullable Object javaObject) {
        return type.isInstance(javaObject);
    }

    JSFunctionObject instantiate(GraalRealm realm) {
        return HostFunctions.create(realm, data, this);
    }

    @Override
    public Object run(HostCall call) {
        GraalRealm realm = call.current();
        try {
            Object self = member.isStatic() ? realm.host() : receiver(call, type);
            if (call.arguments().length < member.length()) {
                throw JsError.type("Failed to %s: %d argument%s required, but only %d present."
                        .formatted(
                                action(), member.length(), member.length() == 1 ? "" : "s", call.arguments().length));
            }
            return realm.raw(member.invoke(new Call(self, call.values(), realm, call.incumbent())));
        } catch (ScriptException thrown) {
            if (member.returnsPromise()) {
                return realm.raw(JsPromise.rejected(realm, thrown));
            }
            throw thrown;
        }
    }

    private String action() {
        return member.kind() == Member.Kind.CONSTRUCTOR
                ? "construct '" + owner + "'"
                : "execute '" + member.name() + "' on '" + owner + "'";
    }

    /** The Java object behind {@code this}, which is the global object where a call names none. */
    static <T> T receiver(HostCall call, Class<T> type) {
        Object self = JSRuntime.isNullOrUndefined(call.self()) ? call.current().host() : Values.javaObject(call.self());
        if (self instanceof OriginGuardedObject guarded && !type.isInstance(self)) {
            self = guarded.target(call.incumbent()).orElseThrow(() -> guarded.accessDenied(call.incumbent(), "this"));
        }
        if (!type.isInstance(self)) {
            throw JsError.type("Illegal invocation");
        }
        return type.cast(Objects.requireNonNull(self));
    }
}
