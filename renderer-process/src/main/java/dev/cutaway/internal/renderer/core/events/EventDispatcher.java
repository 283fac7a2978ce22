package dev.cutaway.internal.renderer.core.events;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** <a href="https://dom.spec.whatwg.org/#concept-event-dispatch">Dispatch</a>, without shadow trees. */
final class EventDispatcher {

    private EventDispatcher() {}

    static boolean dispatch(Event event, EventTarget target, EventTarget shownTarget, boolean trusted) {
        List<EventTarget> path = new ArrayList<>();
        for (EventTarget each = target; each != null; each = each.parentFor(event)) {
            path.add(each);
        }
        event.path = path;
        event.target = shownTarget;
        event.trusted = trusted;
        Optional<Activation> activation = beginActivation(event);
        try {
            for (int i = path.size() - 1; i >= 0; i--) {
                invoke(event, i, true);
            }
            for (int i = 0; i < (event.bubbles() ? path.size() : 1); i++) {
                invoke(event, i, false);
            }
        } finally {
            event.path = List.of();
            event.phase = Event.NONE;
            event.currentTarget = null;
            event.stopped = false;
            event.stoppedImmediately = false;
        }
        activation.ifPresent(event.defaultPrevented() ? Activation::cancel : Activation::complete);
        return !event.defaultPrevented();
    }

    private static Optional<Activation> beginActivation(Event event) {
        if (event instanceof MouseEvent click && click.type().equals("click")) {
            for (EventTarget target : event.path) {
                Optional<Activation> activation = target.beginActivation(click);
                if (activation.isPresent() || !event.bubbles()) {
                    return activation;
                }
            }
        }
        return Optional.empty();
    }

    private static void invoke(Event event, int place, boolean capturing) {
        if (event.stopped) {
            return;
        }
        EventTarget target = event.path.get(place);
        event.currentTarget = target;
        event.phase = place == 0 ? Event.AT_TARGET : capturing ? Event.CAPTURING_PHASE : Event.BUBBLING_PHASE;
        String type = event.type();
        event.type = event.trusted ? target.heardAs(type) : type;
        try {
            callListeners(event, target, capturing);
        } finally {
            event.type = type;
        }
    }

    private static void callListeners(Event event, EventTarget target, boolean capturing) {
        for (Registration registration : List.copyOf(target.registrations(event.type()))) {
            if (!registration.removed && registration.options.capture() == capturing && !event.stoppedImmediately) {
                if (registration.options.once()) {
                    target.removeListener(event.type(), registration.listener, capturing);
                }
                event.inPassiveListener = registration.options.passive();
                registration.listener.handleEvent(event);
                event.inPassiveListener = false;
            }
        }
    }
}
