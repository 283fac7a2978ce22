package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.Symbol;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.Null;
import com.oracle.truffle.js.runtime.objects.PropertyDescriptor;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.protocol.privileged.Principal;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An object that can be held and handed back, and nothing else: a more privileged one, or another origin's. */
final class OpaqueView extends View {
    OpaqueView(Wrapper wrapper, GraalRealm home) {
        super(wrapper, home);
    }

    private ThrownValue denied(String deed) {
        wrapper.guard().didDeny(wrapper.choice(), deed);
        return error("Permission denied to " + deed);
    }

    private static String deed(Access access) {
        return "access property "
                + (access.key() instanceof Symbol symbol
                        ? symbol.getName()
                        : access.isIndex() ? access.key() : "\"" + access.key() + "\"");
    }

    /** A plain object of the system's just looks empty. */
    private void refuseRead(String deed) {
        ThrownValue refusal = denied(deed);
        if (!(wrapper.guard().principalOf(home.host()) instanceof Principal.Browser)
                || new GraalObject(home, target).kind() != JsObject.Kind.ORDINARY) {
            throw refusal;
        }
    }

    @Override
    Object call(HostCall call) {
        throw denied("access object");
    }

    @Override
    public Object get(Access access, Object receiver) {
        refuseRead(deed(access));
        return Undefined.instance;
    }

    @Override
    public boolean set(Access access, Object value, Object receiver) {
        throw denied(deed(access));
    }

    @Override
    public boolean has(Access access) {
        refuseRead(deed(access));
        return false;
    }

    @Override
    public boolean delete(Access access) {
        throw denied(deed(access));
    }

    @Override
    public @Nullable PropertyDescriptor describe(Access access) {
        refuseRead(deed(access));
        return null;
    }

    @Override
    public boolean define(Access access, PropertyDescriptor descriptor) {
        throw denied(deed(access));
    }

    @Override
    public List<Object> ownKeys(Access access) {
        refuseRead("access object");
        return List.of();
    }

    @Override
    public Object prototype(Access access) {
        return Null.instance;
    }

    @Override
    public boolean setPrototype(Access access, JSDynamicObject prototype) {
        throw denied("access object");
    }
}
