package dev.cutaway.internal.ipcgen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import javax.lang.model.element.Element;

/** Gives ids to things that must be told apart on the wire, and refuses a clash. */
final class IdSpace {
    private static final int FNV_OFFSET_BASIS = 0x811C9DC5;
    private static final int FNV_PRIME = 0x01000193;

    private final Map<Integer, Element> taken = new HashMap<>();

    /** The element's explicit id, or else the hash of this name. */
    int assign(Element element, CharSequence name) {
        int id = (Integer) Annotations.attribute(element, IpcNames.ID, "value").orElse(hash(name));
        if (id < 0) {
            throw new IdlException(element, "@IpcId must not be negative");
        }
        Element other = taken.putIfAbsent(id, element);
        if (other != null && !areVersionsOfOneInterface(element, other)) {
            throw new IdlException(
                    element,
                    "%s has the same id, %d, as %s; give one of them another with @IpcId"
                            .formatted(element, id, other));
        }
        return id;
    }

    private static boolean areVersionsOfOneInterface(Element one, Element other) {
        return Annotations.has(one, IpcNames.INTERFACE) && one.getSimpleName().contentEquals(other.getSimpleName());
    }

    /** FNV-1a, cut to 31 bits: https://datatracker.ietf.org/doc/html/draft-eastlake-fnv. */
    private static int hash(CharSequence name) {
        int hash = FNV_OFFSET_BASIS;
        for (byte b : name.toString().getBytes(UTF_8)) {
            hash = (hash ^ (b & 0xFF)) * FNV_PRIME;
        }
        return hash & Integer.MAX_VALUE;
    }
}
