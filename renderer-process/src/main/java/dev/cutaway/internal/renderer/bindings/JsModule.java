package dev.cutaway.internal.renderer.bindings;

import java.util.List;

/** A parsed module script. */
public interface JsModule {
    /** The specifiers that the module imports statically, in order. */
    List<String> requests();

    /** Says which module one of the {@link #requests} means. */
    void resolve(String specifier, JsModule module);

    /** Links and runs the graph, all of whose requests must be resolved, and reports its errors. False if one has come by then. */
    boolean run();

    /** Whether a module of the graph has a top-level {@code await}. */
    boolean awaits();
}
