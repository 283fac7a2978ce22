package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Incumbent;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.html.HtmlIframeElement;
import java.util.Optional;

/** A window's names for itself, its frame, and the windows around it. */
@PartialInterface(Window.class)
final class WindowRelations {
    private WindowRelations() {}

    @Getter
    static Window window(Window self) {
        return self;
    }

    @Getter(replaceable = true)
    static Window self(Window self) {
        return self;
    }

    @Getter(replaceable = true)
    static Window frames(Window self) {
        return self;
    }

    @Getter(replaceable = true)
    static int length(Window self) {
        return self.isDetached() ? 0 : self.frame().children().size();
    }

    @Getter
    static Optional<WindowProxy> top(Window self) {
        return self.frame().proxy().top();
    }

    @Getter(replaceable = true)
    static Optional<WindowProxy> parent(Window self) {
        return self.frame().proxy().parent();
    }

    @Getter
    static Optional<WindowProxy> opener(Window self) {
        return self.frame().proxy().opener();
    }

    @Setter
    static void setOpener(Window self, JsValue value) {
        if (value != JsNullish.NULL) {
            self.realm().global().define("opener", value);
        } else if (!self.isDetached()) {
            self.frame().setOpener(Optional.empty());
            self.renderFrame().local().didDisownOpener();
        }
    }

    @Getter
    static Optional<HtmlIframeElement> frameElement(Window self, @Incumbent Window caller) {
        return self.frame()
                .ownerElement()
                .filter(element -> !self.isDetached()
                        && element.document().scope() instanceof Window parent
                        && caller.canAccess(parent));
    }

    @Getter
    static String name(Window self) {
        return self.isDetached() ? "" : self.frame().name();
    }

    @Setter
    static void setName(Window self, String name) {
        if (!self.isDetached() && !name.equals(self.frame().name())) {
            self.frame().setName(name);
            self.renderFrame().local().didChangeName(name);
        }
    }

    @Getter
    static LocationProxy location(Window self) {
        return self.frame().proxy().location();
    }

    @Setter
    static void setLocation(Window self, @Incumbent Window caller, String url) {
        location(self).navigate(caller, url, HistoryHandling.PUSH);
    }

    @Getter
    static boolean originAgentCluster(Window self) {
        return self.loader().init().originKeyed();
    }

    @Getter(replaceable = true)
    static Object event(Window self) {
        Event event = self.currentEvent();
        return event == null ? JsNullish.UNDEFINED : event;
    }
}
