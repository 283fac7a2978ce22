package dev.cutaway.internal.inspector.story;

import dev.cutaway.formats.Event;

/** The question that each decision answers. */
final class DecisionBeats {
    private DecisionBeats() {}

    static Beat of(Event event) {
        return Beat.story(event, event.name().equals("ProcessSelection") ? "Which process?" : event.name());
    }
}
