package dev.cutaway.internal.renderer.core.messaging;

import dev.cutaway.internal.protocol.limits.Rate;
import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import java.time.Duration;

/** Stops a scope that floods others with messages, before the queues and the trace fill the memory. */
public final class MessageBudget {
    static final int MAX_MESSAGES = 120_000;
    private static final long MAX_BYTES = 256L << 20;

    private final Rate messages = new Rate(MAX_MESSAGES);
    private final Rate bytes = new Rate(MAX_BYTES);

    private MessageBudget() {}

    /** Whether the scope may send this message. If not, the message is discarded, with a warning. */
    public static boolean admits(GlobalScope sender, TransferableMessage message) {
        MessageBudget budget = sender.supplements().get(MessageBudget.class, MessageBudget::new);
        Duration now = sender.sequence().clock().elapsed();
        if (budget.messages.admits(now, 1)
                && budget.bytes.admits(now, message.value().bytes().length)) {
            return true;
        }
        sender.warnOfLimit("a document or worker may post %d messages or %d MB %s; the rest are dropped"
                .formatted(MAX_MESSAGES, MAX_BYTES >> 20, Rate.period()));
        message.discard();
        return false;
    }
}
