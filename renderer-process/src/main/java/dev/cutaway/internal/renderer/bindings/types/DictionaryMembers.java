package dev.cutaway.internal.renderer.bindings.types;

import java.util.List;

/** A dictionary's own members in the order in which they are read, and the name of its parent, or "". */
public record DictionaryMembers(String parent, List<Parameter> members) {
    public static DictionaryMembers of(String parent, Parameter... members) {
        return new DictionaryMembers(parent, List.of(members));
    }
}
