package dev.cutaway.internal.renderer.core.dom;

import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Warns of a listener for an event that Chromium fires in what a scenario can do, and Cutaway never does. An event that
 * no step causes in Chromium either, such as {@code dragstart}, makes no difference between the two, and gets no warning.
 */
public final class MissingEvents {
    public static final Set<String> TYPES = Set.copyOf(Ascii.words("""
             animationiteration beforematch contentvisibilityautostatechange cuechange
            devicemotion deviceorientation deviceorientationabsolute pointerrawupdate scrollsnapchange
            scrollsnapchanging search
            DOMActivate DOMFocusIn DOMFocusOut textInput"""));

    /** Elsewhere, these everyday words are the names of a page's own events. */
    private static final Map<String, String> ONLY_AT = Map.of("search", "input");

    /**
     * A target with listeners for this many types belongs to a library that delegates every event there is. Its
     * listeners say nothing of what the page needs, so the places that add them get no warning.
     */
    private static final int TYPES_OF_A_DELEGATE = 40;

    private record Listening(EventTarget target, String type, Optional<SourcePosition> place) {}

    private final GlobalScope scope;
    private final List<Listening> pending = new ArrayList<>();
    private final Set<SourcePosition> delegating = new HashSet<>();

    private MissingEvents(GlobalScope scope) {
        this.scope = scope;
    }

    /** The target is the document's window or one of its nodes. */
    public static void didAddListener(Document document, EventTarget target, String type) {
        if (TYPES.contains(type) && document.hasWindow() && isFiredAt(target, type)) {
            GlobalScope scope = document.scope();
            scope.supplements()
                    .get(MissingEvents.class, () -> new MissingEvents(scope))
                    .note(target, type);
        }
    }

    private static boolean isFiredAt(EventTarget target, String type) {
        String only = ONLY_AT.get(type);
        return only == null || (target instanceof Element element && element.is(only));
    }

    /** The verdict waits for the script's end, when a library has added all its listeners. */
    private void note(EventTarget target, String type) {
        pending.add(new Listening(target, type, scope.scriptPosition()));
        if (pending.size() == 1) {
            scope.queueMicrotask(this::warn);
        }
    }

    private void warn() {
        for (Listening each : pending) {
            if (each.target.listenedTypes() >= TYPES_OF_A_DELEGATE) {
                each.place.ifPresent(delegating::add);
            }
        }
        for (Listening each : pending) {
            if (each.place.filter(delegating::contains).isEmpty()) {
                scope.console().notSimulated("the event " + each.type, each.place);
            }
        }
        pending.clear();
    }
}
