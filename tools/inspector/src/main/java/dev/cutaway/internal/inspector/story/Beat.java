package dev.cutaway.internal.inspector.story;

import dev.cutaway.formats.Event;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** An event as a reader is told of it. */
public record Beat(Event event, Depth depth, String caption) {
    private static final Set<String> FORMALITIES = Set.of(
            "ProcessLaunched",
            "FrameHost.CreateChildFrame",
            "FrameGroup.CreateProvisionalFrame",
            "NavigationClient.CommitNavigation.Reply",
            "LocalFrameHost.DidFinishLoad");

    static Beat story(Event event, String caption) {
        return new Beat(event, Depth.STORY, caption);
    }

    /** The process on whose line it stands. The browser reports a birth or a death, but it is another's. */
    public String subject() {
        boolean aboutProcess = event.kind().equals("state") && event.name().startsWith("Process");
        return aboutProcess ? Objects.toString(event.data().get("process"), event.process()) : event.process();
    }

    /** Its reason as a sentence, with a full stop, and a capital unless it starts with a name or a URL. */
    public Optional<String> reason() {
        return event.why().map(Phrases::sentence);
    }

    /** The caption, punctuated so that the reason can follow it on one line. */
    public String lead() {
        return event.why().isPresent() ? Phrases.sentence(caption) : caption;
    }

    /** Whether it is the same in every navigation, so that a crowded story can do without it. */
    public boolean isFormality() {
        return FORMALITIES.contains(event.name());
    }

    public boolean isDecision() {
        return event.kind().equals("decision");
    }
}
