package dev.cutaway.internal.renderer.bindings.members;

import java.util.List;

/** Every web interface of the renderer. The implementation is generated. */
public interface BindingIndex {
    List<InterfaceEntry> interfaces();

    /** Loads the parts of one interface, with the interface's own class first. */
    List<InterfacePart> parts(String name);
}
