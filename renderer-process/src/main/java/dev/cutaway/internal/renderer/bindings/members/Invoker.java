package dev.cutaway.internal.renderer.bindings.members;

import org.jspecify.annotations.Nullable;

/** Runs members, which it tells apart by number. */
public interface Invoker {
    @Nullable
    Object invoke(int member, Call call);
}
