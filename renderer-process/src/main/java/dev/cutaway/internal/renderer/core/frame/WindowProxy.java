package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import java.util.List;
import java.util.Optional;

/**
 * The <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-windowproxy-exotic-object">handle</a> that scripts have on a frame. It leads to the
 * current window for a caller of that origin, and to a few members for all others.
 */
final class WindowProxy extends OriginGuardedObject {
    private static final List<String> CROSS_ORIGIN_NAMES = List.of(
            "window",
            "self",
            "location",
            "closed",
            "frames",
            "length",
            "top",
            "opener",
            "parent",
            "blur",
            "close",
            "focus",
            "postMessage",
            "then");

    private final Frame frame;
    private final LocationProxy location;

    WindowProxy(Frame frame) {
        this.frame = frame;
        location = new LocationProxy(frame);
    }

    LocationProxy location() {
        return location;
    }

    /** The frame's window, if the caller may touch it. */
    Optional<Window> windowFor(ScriptHost caller) {
        return frame.window().filter(window -> caller instanceof Window asking && asking.canAccess(window));
    }

    @Override
    public Optional<PlatformObject> target(Realm caller) {
        return windowFor(caller.host()).map(PlatformObject.class::cast);
    }

    @Override
    public List<WindowProxy> indexed() {
        return frame.children().stream().map(Frame::proxy).toList();
    }

    @Override
    public Optional<Object> crossOriginGet(Realm realm, String name) {
        Window caller = (Window) realm.host();
        return Optional.ofNullable(
                switch (name) {
                    case "window", "self", "frames" -> this;
                    case "location" -> location;
                    case "closed" -> isClosed();
                    case "length" -> frame.children().size();
                    case "top" -> realm.toJs(top());
                    case "parent" -> realm.toJs(parent());
                    case "opener" -> realm.toJs(opener());
                    case "close" ->
                        CrossOriginMethods.of(caller, this, name, arguments -> WindowOpening.close(caller, frame));
                    case "focus" ->
                        CrossOriginMethods.of(caller, this, name, arguments -> WindowOpening.focus(caller, frame));
                    case "blur" -> CrossOriginMethods.of(caller, this, name, arguments -> {});
                    case "postMessage" ->
                        CrossOriginMethods.of(
                                caller, this, name, arguments -> WindowMessaging.post(caller, frame, arguments));
                    default -> frame.child(name).map(Frame::proxy).orElse(null);
                });
    }

    @Override
    public boolean crossOriginSet(Realm caller, String name, JsValue value) {
        return name.equals("location") && location.crossOriginSet(caller, "href", value);
    }

    @Override
    public List<String> crossOriginNames() {
        return CROSS_ORIGIN_NAMES;
    }

    @Override
    public DomException accessDenied(Realm caller, String name) {
        return DomException.security("Blocked a frame with origin \"%s\" from accessing '%s' of a cross-origin frame."
                .formatted(((Window) caller.host()).origin(), name));
    }

    boolean isClosed() {
        return frame.isDetached() || frame.page().isClosing();
    }

    Optional<WindowProxy> top() {
        return attached().map(Frame::top).map(Frame::proxy);
    }

    Optional<WindowProxy> parent() {
        return attached().map(each -> each.parent().orElse(each).proxy());
    }

    Optional<WindowProxy> opener() {
        return attached().flatMap(Frame::opener).map(Frame::proxy);
    }

    private Optional<Frame> attached() {
        return frame.isDetached() ? Optional.empty() : Optional.of(frame);
    }
}
