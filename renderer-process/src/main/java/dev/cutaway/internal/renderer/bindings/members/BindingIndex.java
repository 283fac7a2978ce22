package dev.cutaway.internal.renderer.bindings.members;

import dev.cutaway.internal.renderer.bindings.types.DictionaryMembers;
import java.util.List;

/** Every web interface and dictionary of the renderer. The implementation is generated. */
public interface BindingIndex {
    List<InterfaceEntry> interfaces();

    /** Loads one interface's classes. */
    MemberTable members(String name);

    DictionaryMembers dictionary(String name);
}
