package dev.cutaway.internal.renderer.bindings.members;

import org.jspecify.annotations.Nullable;

/** Runs members, which it tells apart by number. */
public interface Invoker {
    /** The numbers of an invoker that serves one attribute. */
    int GET = 0;

    int SET = 1;

    @Nullable
    Object invoke(int member, Call call);
}
