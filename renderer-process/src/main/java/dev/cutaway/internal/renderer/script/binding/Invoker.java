package dev.cutaway.internal.renderer.script.binding;

import org.jspecify.annotations.Nullable;

/** Runs members, which it tells apart by number. */
public interface Invoker {
    @Nullable
    Object invoke(int member, Call call);
}
