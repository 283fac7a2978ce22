package dev.cutaway.internal.protocol.privileged;

import dev.cutaway.internal.web.text.Wildcards;
import dev.cutaway.internal.web.url.MatchPattern;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;

/**
 * What {@code ChromeUtils.registerWindowActor} or {@code registerProcessActor} was told.
 *
 * @param matches empty for every document
 * @param remoteTypes prefixes, so that {@code web} covers {@code webIsolated}; empty for every process
 * @param observers the topics that make the child
 */
public record ActorSpec(
        String name,
        boolean forWindows,
        Optional<String> parentModule,
        Optional<String> childModule,
        List<Listener> events,
        List<String> observers,
        List<String> matches,
        boolean allFrames,
        List<String> remoteTypes) {

    public static final int MAX_REGISTERED = 256;

    public record Listener(String type, boolean capture, boolean passive, boolean wantUntrusted, boolean createActor) {}

    public boolean isNamed(String wanted, boolean ofWindows) {
        return name.equals(wanted) && forWindows == ofWindows;
    }

    /** Why there can be no such pair at that place, if there cannot. Both sides and the browser ask this. */
    public Optional<ActorRefused> refusalAt(ActorPlace place) {
        String kind = forWindows ? "Window" : "Process";
        ActorPlace.InFrame document = place.document().orElse(null);
        String problem = "";
        if (document != null && document.parent().isPresent() && !allFrames) {
            problem = "doesn't match subframes";
        } else if (!remoteTypes.isEmpty() && remoteTypes.stream().noneMatch(place.remoteType()::startsWith)) {
            problem = (forWindows ? "doesn't match" : "doesn't support") + " remote type '" + place.remoteType() + "'";
        } else if (document != null && !covers(document.url())) {
            problem = "doesn't match uri " + document.url();
        }
        return problem.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new ActorRefused(name, place.toString(), "%s protocol '%s' %s".formatted(kind, name, problem)));
    }

    private boolean covers(Url url) {
        return matches.isEmpty()
                || matches.stream()
                        .anyMatch(text -> MatchPattern.parse(text)
                                .map(pattern -> pattern.matches(url))
                                .orElseGet(() -> Wildcards.matches(
                                        text, url.withoutFragment().href())));
    }

    @Override
    public String toString() {
        return name;
    }
}
