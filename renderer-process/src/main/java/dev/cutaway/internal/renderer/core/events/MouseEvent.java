package dev.cutaway.internal.renderer.core.events;

import dev.cutaway.internal.protocol.frame.TabChoice;
import dev.cutaway.internal.protocol.input.Buttons;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A <a href="https://w3c.github.io/uievents/#interface-mouseevent">mouse event</a>. Layout adds the page and offset coordinates. */
@WebInterface("MouseEvent")
public class MouseEvent extends UiEvent implements ModifierKeys {
    private MouseState mouse;
    private double movementX;
    private double movementY;

    public MouseEvent(String type, EventInit init, MouseState mouse, @Nullable EventTarget relatedTarget) {
        super(type, init, mouse.clickCount());
        this.mouse = mouse;
        this.relatedTarget = relatedTarget;
    }

    @Constructor
    public MouseEvent(String type, Dictionary init) {
        super(type, init);
        mouse = MouseState.of(init);
        relatedTarget = init.object("relatedTarget", EventTarget.class).orElse(null);
        moved(init.number("movementX", 0), init.number("movementY", 0));
    }

    @Operation
    final void initMouseEvent(
            String type,
            boolean bubbles,
            boolean cancelable,
            JsValue view,
            int detail,
            int screenX,
            int screenY,
            int clientX,
            int clientY,
            boolean ctrl,
            boolean alt,
            boolean shift,
            boolean meta,
            int button,
            @Nullable EventTarget related) {
        if (!isBeingDispatched()) {
            initUIEvent(type, bubbles, cancelable, view, detail);
            mouse = new MouseState(
                    clientX, clientY, screenX, screenY, button, 0, detail, ModifierKeys.of(ctrl, alt, shift, meta));
            relatedTarget = related;
        }
    }

    /** Says how far the mouse has come since its last move. */
    public final MouseEvent moved(double x, double y) {
        movementX = x;
        movementY = y;
        return this;
    }

    @Getter
    final int movementX() {
        return (int) movementX;
    }

    @Getter
    final int movementY() {
        return (int) movementY;
    }

    @Override
    public final Set<String> modifiers() {
        return mouse.modifiers();
    }

    /** What this click asks of a link. A script's cannot hide a tab behind the page. */
    public final TabChoice tabChoice() {
        if (mouse.button() != Buttons.MIDDLE && !ctrlKey() && !metaKey()) {
            return shiftKey() ? TabChoice.FOREGROUND : TabChoice.NONE;
        }
        return shiftKey() || !trusted ? TabChoice.FOREGROUND : TabChoice.BACKGROUND;
    }

    /** The middle button activates links, and nothing else. */
    final boolean activates(EventTarget target) {
        return type().equals("click")
                || (type().equals("auxclick") && mouse.button() == Buttons.MIDDLE && target.isLink());
    }

    /** With the fractions that the getters may hide. */
    public final MouseState mouse() {
        return mouse;
    }

    /** Pointer events show fractions of a pixel, except for a click. */
    private double shown(double coordinate) {
        return this instanceof PointerEvent && !type().equals("click") ? coordinate : Math.floor(coordinate);
    }

    /** False for a click that a key or {@code click()} made. */
    public final boolean hasPosition() {
        return !mouse.equals(MouseState.NONE);
    }

    @Getter
    public final double clientX() {
        return shown(mouse.clientX());
    }

    @Getter
    public final double clientY() {
        return shown(mouse.clientY());
    }

    @Getter
    final double x() {
        return clientX();
    }

    @Getter
    final double y() {
        return clientY();
    }

    @Getter
    final double screenX() {
        return shown(mouse.screenX());
    }

    @Getter
    final double screenY() {
        return shown(mouse.screenY());
    }

    @Getter
    public final int button() {
        return mouse.button();
    }

    @Getter
    final int buttons() {
        return mouse.buttons();
    }

    @Getter
    final @Nullable EventTarget relatedTarget() {
        return relatedTarget;
    }

    @Getter
    final @Nullable EventTarget fromElement() {
        return isLeaving() ? target() : relatedTarget;
    }

    @Getter
    final @Nullable EventTarget toElement() {
        return isLeaving() ? relatedTarget : target();
    }

    private boolean isLeaving() {
        return type().endsWith("out") || type().endsWith("leave");
    }

    @Override
    protected final int which() {
        return button() + 1;
    }
}
