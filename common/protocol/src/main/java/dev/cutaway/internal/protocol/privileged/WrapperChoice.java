package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.internal.trace.Reason;

/** How script of one principal sees the objects of another. */
public record WrapperChoice(String caller, String owner, Kind wrapper) implements Reason {
    public enum Kind {
        TRANSPARENT,
        XRAY,
        OPAQUE,
        CROSS_ORIGIN
    }

    // https://firefox-source-docs.mozilla.org/dom/scriptSecurity/index.html#computing-a-wrapper
    public static WrapperChoice of(Principal caller, Principal owner) {
        Kind ifCallerSubsumes = owner.subsumes(caller) ? Kind.TRANSPARENT : Kind.XRAY;
        Kind otherwise = owner.subsumes(caller) ? Kind.OPAQUE : Kind.CROSS_ORIGIN;
        return new WrapperChoice(
                caller.toString(), owner.toString(), caller.subsumes(owner) ? ifCallerSubsumes : otherwise);
    }

    public boolean grantsAccess() {
        return wrapper == Kind.TRANSPARENT || wrapper == Kind.XRAY;
    }

    @Override
    public String why() {
        return switch (wrapper) {
            case TRANSPARENT -> "%s and %s subsume each other, so the wrapper is transparent".formatted(caller, owner);
            case XRAY ->
                "%s subsumes %s and not the reverse, so it sees those objects through an Xray".formatted(caller, owner);
            case OPAQUE -> "%s is less privileged than %s, so the wrapper is opaque".formatted(caller, owner);
            case CROSS_ORIGIN ->
                "neither of %s and %s subsumes the other, so the wrapper is cross-origin".formatted(caller, owner);
        };
    }
}
