package dev.cutaway.internal.renderer.bindings.members;

/** Calls the annotated members of one Java class. */
public interface Binding extends Invoker {
    Class<?> type();
}
