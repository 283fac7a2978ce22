package dev.cutaway.internal.renderer.webapi.messaging;

import dev.cutaway.internal.protocol.messaging.TransferableMessage;
import dev.cutaway.internal.renderer.scope.GlobalScope;
import java.time.Duration;

/** Stops a scope that floods others with messages, before the queues and the trace fill the memory. */
public final class MessageBudget {
    static final int MAX_MESSAGES = 120_000;
    private static final long MAX_BYTES = 256L << 20;
    private static final Duration PERIOD = Duration.ofSeconds(10);

    private Duration periodEnd = Duration.ZERO;
    private int messages;
    private long bytes;

    private MessageBudget() {}

    /** Whether the scope may send this message. If not, the message is discarded, with a warning. */
    public static boolean admits(GlobalScope sender, TransferableMessage message) {
        MessageBudget budget = sender.supplements().get(MessageBudget.class, MessageBudget::new);
        if (budget.spend(sender.sequence().clock().elapsed(), message.value().bytes().length)) {
            return true;
        }
        sender.warnOfLimit("a document or worker may post %d messages or %d MB in %d s; the rest are dropped"
                .formatted(MAX_MESSAGES, MAX_BYTES >> 20, PERIOD.toSeconds()));
        message.discard();
        return false;
    }

    private boolean spend(Duration now, int size) {
        if (now.compareTo(periodEnd) >= 0) {
            periodEnd = now.plus(PERIOD);
            messages = 0;
            bytes = 0;
        }
        bytes += size;
        return ++messages <= MAX_MESSAGES && bytes <= MAX_BYTES;
    }
}
