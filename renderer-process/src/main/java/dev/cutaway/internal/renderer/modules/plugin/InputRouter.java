package dev.cutaway.internal.renderer.modules.plugin;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.plugin.InputClass;
import dev.cutaway.internal.protocol.plugin.Plugin;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventListener;
import dev.cutaway.internal.renderer.core.events.Keystroke;
import dev.cutaway.internal.renderer.core.events.ListenerOptions;
import dev.cutaway.internal.renderer.core.events.ModifierKeys;
import dev.cutaway.internal.renderer.core.events.MouseEvent;
import dev.cutaway.internal.renderer.rendering.input.TouchEvent;
import dev.cutaway.internal.renderer.rendering.input.WheelEvent;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.ipc.DisconnectedException;
import dev.cutaway.ipc.Remote;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Hands an instance the input that it has asked for, and keeps from the page what it filters out. */
final class InputRouter {
    record Handled(String type) implements Reason {
        @Override
        public String why() {
            return "the plugin filters this kind of input and has handled the %s, so that neither bubbles nor has its default action"
                    .formatted(type);
        }
    }

    private static final Point NONE = new Point(0, 0);

    private final Element element;
    private final Remote<Plugin> plugin;
    private final List<Runnable> removals = new ArrayList<>();

    InputRouter(Element element, Remote<Plugin> plugin) {
        this.element = element;
        this.plugin = plugin;
    }

    /** Only a filter makes the compositor wait for the main thread. */
    void listen(List<InputClass> heard, List<InputClass> filtered) {
        removals.forEach(Runnable::run);
        removals.clear();
        for (InputClass kind : InputClass.values()) {
            boolean filters = filtered.contains(kind);
            EventListener listener = event -> route(kind, event, filters);
            for (String type : filters || heard.contains(kind) ? kind.types() : List.<String>of()) {
                element.addListener(type, listener, new ListenerOptions(false, false, !filters, false));
                removals.add(() -> element.removeListener(type, listener, false));
            }
        }
    }

    /** A page cannot pass its own events off as the user's. */
    private void route(InputClass kind, Event event, boolean filters) {
        if (!event.isTrusted()) {
            return;
        }
        boolean handled = false;
        for (Plugin.Input input : inputsOf(kind, event)) {
            if (filters) {
                handled |= isHandled(input);
            } else if (kind == InputClass.KEYBOARD) {
                plugin.get().handleKey(input);
            } else {
                plugin.get().handleMouse(input);
            }
        }
        if (handled) {
            element.document().scope().tracer().decision("PluginInput", new Handled(event.type()));
            event.preventDefault();
            event.stopPropagation();
        }
    }

    private boolean isHandled(Plugin.Input input) {
        try {
            return plugin.callSync(instance -> instance.filterInput(input));
        } catch (DisconnectedException crashed) {
            return false;
        }
    }

    private List<Plugin.Input> inputsOf(InputClass kind, Event event) {
        List<String> modifiers = event instanceof ModifierKeys held
                ? held.modifiers().stream().sorted().toList()
                : List.of();
        Map<Integer, Point> places = new TreeMap<>();
        if (event instanceof TouchEvent touch) {
            touch.changedPoints().forEach((finger, client) -> places.put(finger, inElement(client)));
        } else {
            places.put(
                    0,
                    event instanceof MouseEvent mouse ? inElement(new Point(mouse.clientX(), mouse.clientY())) : NONE);
        }
        return places.entrySet().stream()
                .map(place -> new Plugin.Input(
                        kind,
                        event.type(),
                        place.getValue(),
                        event instanceof MouseEvent mouse ? mouse.button() : 0,
                        place.getKey(),
                        event instanceof WheelEvent wheel ? wheel.delta() : NONE,
                        event instanceof Keystroke stroke ? stroke.key() : "",
                        modifiers))
                .toList();
    }

    private Point inElement(Point client) {
        return PluginGeometry.inContentBox(element, client).orElse(NONE);
    }
}
