package dev.cutaway.internal.inspector.story;

import dev.cutaway.formats.Event;

/** The messages that make a story, and what each says in plain words. */
final class MessageBeats {
    private MessageBeats() {}

    static Beat of(Event event) {
        String caption = switch (event.name()) {
            case "URLLoaderFactory.CreateLoaderAndStart" -> "Fetch";
            case "URLLoaderClient.OnReceiveRedirect" -> "Redirected";
            case "URLLoaderClient.OnReceiveResponse" -> "Here is the response";
            case "NavigationClient.CommitNavigation" -> "Commit this page";
            default -> "";
        };
        return caption.isEmpty() ? new Beat(event, Depth.MESSAGES, event.name()) : Beat.story(event, caption);
    }
}
