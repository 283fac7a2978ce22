package dev.cutaway.internal.renderer.script.binding;

/** The members that one Java class contributes to a web interface. */
public interface Binding extends Invoker {
    Class<?> type();

    void describe(MemberTable table);
}
