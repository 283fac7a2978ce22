package dev.cutaway.internal.renderer.bindings.members;

/** The members that one Java class contributes to a web interface. */
public interface Binding extends Invoker {
    Class<?> type();

    void describe(MemberTable table);
}
