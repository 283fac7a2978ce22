package dev.cutaway.internal.browser.permissions;

import dev.cutaway.internal.protocol.permissions.Coordinates;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Tracer;
import dev.cutaway.internal.web.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The person at the browser: how prompts are answered, and where. */
public final class SimulatedUser {
    /** The Royal Observatory in Greenwich. */
    private static final Coordinates HOME = new Coordinates(51.4779, -0.0015);

    public enum Answer {
        ALLOW,
        BLOCK,
        /** Closes the prompt, which decides nothing. */
        DISMISS
    }

    private final Tracer tracer;
    private final List<Runnable> followers = new ArrayList<>();
    private Answer answer = Answer.DISMISS;
    private Consumer<String> beforeAnswer = message -> {};
    private Coordinates place = HOME;

    public SimulatedUser(Tracer tracer) {
        this.tracer = tracer;
    }

    /** The answer to every prompt from now on. */
    public void answerWith(Answer next) {
        answer = next;
    }

    /** The listener hears each prompt's text while the answer can still be changed. */
    public void beforeEachAnswer(Consumer<String> listener) {
        beforeAnswer = listener;
    }

    public void moveTo(Coordinates next) {
        if (!next.equals(place)) {
            place = next;
            List.copyOf(followers).forEach(Runnable::run);
        }
    }

    Coordinates place() {
        return place;
    }

    /** Returns what removes the follower again. */
    Runnable onMove(Runnable follower) {
        followers.add(follower);
        return () -> followers.remove(follower);
    }

    Answer prompt(Asker asker, PermissionStore.Key key) {
        String message = "%s wants to %s%s"
                .formatted(
                        key.holder(),
                        key.permission().wish(),
                        key.embedder().map(site -> " on " + site).orElse(""));
        return prompt(asker.describe(), key.permission().toString(), message);
    }

    /** @param asker describes the frame that asks */
    public Answer prompt(Data asker, String permission, String message) {
        beforeAnswer.accept(message);
        Data dialog = asker.and("type", "permission")
                .and("message", message)
                .and("accepted", answer == Answer.ALLOW)
                .and("permission", permission)
                .and("answer", Ascii.lower(answer.name()));
        tracer.causeWhatFollows(tracer.event("dialog", "Dialog", dialog));
        return answer;
    }
}
