package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import org.jspecify.annotations.Nullable;

/** The base of <a href="https://w3c.github.io/uievents/#interface-uievent">input and focus events</a>. */
@WebInterface("UIEvent")
public class UiEvent extends Event {
    private final int detail;

    public UiEvent(String type, EventInit init, int detail) {
        super(type, init);
        this.detail = detail;
    }

    @Constructor
    public UiEvent(String type, Dictionary init) {
        this(type, EventInit.of(init), (int) init.number("detail", 0));
    }

    @Getter
    final int detail() {
        return detail;
    }

    @Getter
    final @Nullable ScriptHost view(@Current ScriptHost window) {
        return isTrusted() ? window : null;
    }

    @Getter
    protected int which() {
        return 0;
    }
}
