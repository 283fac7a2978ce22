package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.protocol.navigation.NavigationIntent;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/** A frame's {@code location} as scripts hold it. Other origins can only send the frame somewhere else. */
final class LocationProxy extends OriginGuardedObject {
    private final Frame frame;

    LocationProxy(Frame frame) {
        this.frame = frame;
    }

    void navigate(Window caller, String reference, HistoryHandling history) {
        navigate(
                caller,
                caller.baseUrl()
                        .resolve(reference)
                        .orElseThrow(() -> DomException.syntax("'" + reference + "' is not a valid URL.")),
                history);
    }

    void navigate(Window caller, Url url, HistoryHandling history) {
        if (frame.isDetached() || caller.isDetached()) {
            return;
        }
        PageNavigation navigation =
                PageNavigation.of(caller, url, NavigationIntent.Trigger.SCRIPT).withHistory(history);
        if (navigation.refusal(frame).isPresent()) {
            throw DomException.security("The current window may not navigate the target frame to '" + url + "'.");
        }
        navigation.start(frame);
    }

    @Override
    public Optional<PlatformObject> target(Realm caller) {
        return frame.proxy().windowFor(caller.host()).map(Window::location);
    }

    @Override
    public Optional<Object> crossOriginGet(Realm realm, String name) {
        Window caller = (Window) realm.host();
        return name.equals("replace")
                ? Optional.of(CrossOriginMethods.of(
                        caller,
                        this,
                        name,
                        arguments -> navigate(
                                caller, CrossOriginMethods.firstOf(arguments).toText(), HistoryHandling.REPLACE)))
                : Optional.empty();
    }

    @Override
    public boolean crossOriginSet(Realm caller, String name, JsValue value) {
        if (name.equals("href")) {
            navigate((Window) caller.host(), value.toText(), HistoryHandling.PUSH);
        }
        return name.equals("href");
    }

    @Override
    public List<String> crossOriginNames() {
        return List.of("href", "replace", "then");
    }

    @Override
    public DomException accessDenied(Realm caller, String name) {
        return frame.proxy().accessDenied(caller, "location." + name);
    }
}
