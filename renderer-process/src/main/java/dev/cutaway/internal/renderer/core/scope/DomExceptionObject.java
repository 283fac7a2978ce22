package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.SerializableObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Deserializer;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.List;
import java.util.Optional;

/** A {@code DomException} as scripts hold it. */
@WebInterface("DOMException")
public class DomExceptionObject extends PlatformObject implements SerializableObject {
    /** The names that have a legacy code, which is their place in this list; "-" fills a gap. */
    private static final List<String> BY_CODE =
            List.of(("- IndexSize - HierarchyRequest WrongDocument InvalidCharacter - NoModificationAllowed"
                            + " NotFound NotSupported InUseAttribute InvalidState Syntax InvalidModification"
                            + " Namespace InvalidAccess - TypeMismatch Security Network Abort URLMismatch"
                            + " QuotaExceeded Timeout InvalidNodeType DataClone")
                    .split(" "));

    private final String message;
    private final String name;

    @Constructor
    @Deserializer
    public DomExceptionObject(Optional<String> message, Optional<String> name) {
        this.message = message.orElse("");
        this.name = name.orElse("Error");
    }

    @Override
    public List<?> serializedFields() {
        return List.of(message, name);
    }

    @Getter
    public String name() {
        return name;
    }

    @Getter
    public String message() {
        return message;
    }

    @Getter
    int code() {
        return name.matches("\\w+Error") ? Math.max(0, BY_CODE.indexOf(name.replace("Error", ""))) : 0;
    }
}
