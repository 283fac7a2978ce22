package dev.cutaway.internal.browser.identity;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.trace.Data;
import dev.cutaway.internal.trace.Tracer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** FedCM's dialogs. They are the browser's own, so no renderer draws them or hears of them. */
public final class IdentityDialogs {
    public static final String TYPE = "identity";

    /** @param choices the accounts, if it is the chooser */
    public record Question(String message, List<String> choices) {}

    /** @param account without it, the first is chosen */
    public record Reply(boolean accepted, Optional<String> account) {}

    private final Tracer tracer;
    private Function<Question, Reply> user = question -> new Reply(true, Optional.empty());

    public IdentityDialogs(Tracer tracer) {
        this.tracer = tracer;
    }

    /** Who answers from now on. */
    public void answerWith(Function<Question, Reply> next) {
        user = next;
    }

    Reply show(RenderFrameHost host, String message, List<String> choices) {
        String text = choices.isEmpty() ? message : message + ": " + String.join(", ", choices);
        Reply reply = user.apply(new Question(message, choices));
        Data dialog =
                host.frame().describe().and("type", TYPE).and("message", text).and("accepted", reply.accepted());
        tracer.causeWhatFollows(tracer.event("dialog", "Dialog", dialog));
        return reply;
    }
}
