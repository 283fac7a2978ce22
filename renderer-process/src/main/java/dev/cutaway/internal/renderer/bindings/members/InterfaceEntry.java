package dev.cutaway.internal.renderer.bindings.members;

import java.util.List;

/**
 * What is known of a web interface before its classes are loaded.
 *
 * @param parent the interface that it inherits from, or ""
 * @param factories its legacy factory functions, separated by spaces
 * @param aliases the other names that a window has for it, likewise
 * @param namespace the namespace that has it as a property, in the global object's place, or ""
 */
public record InterfaceEntry(
        String name,
        String parent,
        String className,
        String factories,
        String aliases,
        String namespace,
        Availability availability,
        Kind kind) {
    /** What its global is. */
    public enum Kind {
        INTERFACE,
        /** Pages implement it, so its global only holds constants. */
        CALLBACK_INTERFACE,
        /** A plain object with functions. */
        NAMESPACE
    }

    /** The names that the interface adds to a global object. */
    public List<String> globalNames() {
        return factories.isEmpty() ? List.of(name) : List.of((name + " " + factories).split(" "));
    }

    public String qualifiedName() {
        return namespace.isEmpty() ? name : namespace + "." + name;
    }

    public List<String> windowAliases() {
        return aliases.isEmpty() ? List.of() : List.of(aliases.split(" "));
    }
}
