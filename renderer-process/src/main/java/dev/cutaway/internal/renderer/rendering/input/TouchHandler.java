package dev.cutaway.internal.renderer.rendering.input;

import dev.cutaway.internal.protocol.geometry.Point;
import dev.cutaway.internal.protocol.input.InputEvent;
import dev.cutaway.internal.protocol.input.InputEvent.Touch;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import dev.cutaway.internal.renderer.rendering.view.Trigger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Turns fingers into pointer events and <a href="https://w3c.github.io/touch-events/">touch events</a>. */
public final class TouchHandler {
    private final Function<Point, Optional<Hit>> hitTest;
    private final MouseHandler mouse;
    private final Map<Integer, Contact> contacts = new LinkedHashMap<>();
    private final Map<Integer, FingerPointer> pointers = new LinkedHashMap<>();
    private int lastPointerId = PointerCapture.MOUSE;
    private boolean takenOver;
    private boolean pointerDownCancelled;

    /** A finger's touch events all go to the element that it landed on. {@code shift} leads from the widget to its frame. */
    private record Contact(Hit landed, Point shift, TouchPoint touch) {
        static Contact of(int id, Hit landed, Point shift, Point inWidget) {
            Point client = inWidget.plus(shift);
            FrameView view = landed.view();
            Point scroll = view.document().scope().isDetached()
                    ? Point.ZERO
                    : view.scrolling().offset(view.layout(Trigger.BROWSER).viewport());
            return new Contact(landed, shift, new TouchPoint(id, landed.element(), client, client.plus(scroll)));
        }
    }

    public TouchHandler(Function<Point, Optional<Hit>> hitTest, MouseHandler mouse) {
        this.hitTest = hitTest;
        this.mouse = mouse;
    }

    /** Several parts are moves that count as one. Returns false if the page cancelled the touch event. */
    public boolean handle(List<Touch> parts, boolean cancelable) {
        Map<Integer, List<Point>> ways = new LinkedHashMap<>();
        parts.forEach(part -> part.fingers()
                .forEach(finger -> ways.computeIfAbsent(finger.id(), id -> new ArrayList<>())
                        .add(finger.position())));
        Touch.Action action = parts.get(0).action();
        if (action == Touch.Action.TAKE_OVER) {
            takenOver = true;
            pointers.values().forEach(FingerPointer::yieldToGesture);
            pointers.clear();
            return true;
        }
        List<Contact> changed = new ArrayList<>();
        ways.forEach((id, way) -> (action == Touch.Action.START ? land(id, way.get(0)) : follow(action, id, way))
                .ifPresent(changed::add));
        return switch (action) {
            case START -> fire("touchstart", changed, cancelable);
            case MOVE -> fire("touchmove", changed, cancelable);
            case END -> fire("touchend", changed, cancelable);
            case CANCEL -> fire("touchcancel", changed, false);
            default -> true;
        };
    }

    public void tap(InputEvent.Tap tap) {
        mouse.tap(tap.position(), tap.count(), lastPointerId, pointerDownCancelled);
    }

    private Optional<Contact> land(int id, Point point) {
        // The rest of an earlier touch is lost if the page was busy, or left the screen meanwhile.
        if (contacts.containsKey(id)) {
            contacts.clear();
            pointers.values().forEach(FingerPointer::cancel);
            pointers.clear();
        }
        boolean first = contacts.isEmpty();
        takenOver &= !first;
        return hitTest.apply(point).map(hit -> {
            Contact contact = Contact.of(id, hit, hit.client().minus(point), point);
            contacts.put(id, contact);
            hit.view().paints().didInput();
            if (!takenOver) {
                FingerPointer pointer = new FingerPointer(++lastPointerId, first, hit, point);
                pointers.put(id, pointer);
                pointerDownCancelled = !pointer.down();
            }
            return contact;
        });
    }

    private Optional<Contact> follow(Touch.Action action, int id, List<Point> way) {
        Contact before = contacts.get(id);
        if (before == null) {
            return Optional.empty();
        }
        Point point = way.get(way.size() - 1);
        Contact contact = Contact.of(id, before.landed, before.shift, point);
        boolean moves = action == Touch.Action.MOVE || action == Touch.Action.WOBBLE;
        FingerPointer pointer = moves ? pointers.get(id) : pointers.remove(id);
        if (moves) {
            contacts.put(id, contact);
        } else {
            contacts.remove(id);
        }
        if (pointer != null) {
            switch (action) {
                case END -> pointer.up(hitTest.apply(point).orElse(null), point);
                case CANCEL -> pointer.cancel();
                default -> pointer.move(hitTest.apply(point).orElse(null), way);
            }
        }
        return Optional.of(contact);
    }

    /** Each target gets one event. No document hears of the fingers in another. */
    private boolean fire(String type, List<Contact> changed, boolean cancelable) {
        boolean allowed = true;
        for (Element target : changed.stream()
                .map(contact -> contact.landed.element())
                .distinct()
                .toList()) {
            Predicate<Element> isNear = other -> other.document() == target.document();
            allowed &= target.dispatch(new TouchEvent(
                    type,
                    new EventInit(true, cancelable, true),
                    touches(contacts.values(), isNear),
                    touches(contacts.values(), target::equals),
                    touches(changed, isNear)));
        }
        return allowed;
    }

    private static List<TouchPoint> touches(Collection<Contact> all, Predicate<Element> wanted) {
        return all.stream()
                .filter(contact -> wanted.test(contact.landed.element()))
                .map(Contact::touch)
                .toList();
    }
}
