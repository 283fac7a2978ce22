package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.protocol.input.Handover;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.Focus;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import java.util.Optional;
import java.util.Set;

/** Turns keys into <a href="https://w3c.github.io/uievents/#events-keyboard-event-order">keyboard events</a> at the focused element. */
public final class KeyboardHandler {
    private final PageFocus focus;

    public KeyboardHandler(PageFocus focus) {
        this.focus = focus;
    }

    /** Returns what the key leaves to a frame of another process. */
    public Optional<Handover> handle(boolean down, String key, Set<String> held) {
        FrameView view = focus.focusedView().orElse(null);
        Element target = view == null
                ? null
                : Focus.of(view.document())
                        .element()
                        .or(view.document()::body)
                        .orElse(view.document().documentElement());
        if (view == null || target == null) {
            return Optional.empty();
        }
        KeyDefaults defaults = new KeyDefaults(focus, view, target);
        if (!down) {
            if (target.dispatch(new KeyboardEvent("keyup", key, held))) {
                defaults.up(key);
            }
            return Optional.empty();
        }
        boolean isShortcut = held.stream().anyMatch(modifier -> !modifier.equals("Shift"));
        if (!key.equals("Escape") && !KeyboardEvent.isModifier(key) && !isShortcut) {
            view.frame().notifyUserActivation();
        }
        boolean makesText = !isShortcut && (KeyboardEvent.isCharacter(key) || key.equals("Enter"));
        boolean allowed = target.dispatch(new KeyboardEvent("keydown", key, held))
                && (!makesText || target.dispatch(new KeyboardEvent("keypress", key, held)));
        return allowed && !view.document().scope().isDetached() ? defaults.down(key, held) : Optional.empty();
    }
}
