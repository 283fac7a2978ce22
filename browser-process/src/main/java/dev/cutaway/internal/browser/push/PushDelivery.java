package dev.cutaway.internal.browser.push;

import dev.cutaway.internal.browser.permissions.NotificationCenter;
import dev.cutaway.internal.browser.push.crypto.MessageCipher;
import dev.cutaway.internal.browser.serviceworker.RegistrationHandles;
import dev.cutaway.internal.protocol.codecs.Base64Url;
import dev.cutaway.internal.protocol.codecs.JsonFields;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.trace.Tracer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Decrypts a message, and wakes the service worker that it is for: https://w3c.github.io/push-api/#receiving-a-push-message */
public final class PushDelivery {
    private static final int REMEMBERED = 100;

    private final Tracer tracer;
    private final RegistrationHandles registrations;
    private final NotificationCenter notifications;

    /** The server sends a message again if its acknowledgement was lost. */
    private final Deque<String> recent = new ArrayDeque<>();

    public PushDelivery(Tracer tracer, RegistrationHandles registrations, NotificationCenter notifications) {
        this.tracer = tracer;
        this.registrations = registrations;
        this.notifications = notifications;
    }

    void deliver(PushRecord record, JsonFields message) {
        if (!isNew(record.channel() + " " + message.string("version").orElse(""))) {
            return;
        }
        byte[] body = message.string("data").flatMap(Base64Url::decode).orElse(new byte[0]);
        if (body.length == 0) {
            dispatch(record, Optional.empty());
        } else if (!message.object("headers").string("encoding").equals(Optional.of(MessageCipher.CODING))) {
            explain(new PushReason.Undecryptable(
                    record.scope(), "its Content-Encoding is not " + MessageCipher.CODING));
        } else {
            try {
                dispatch(
                        record,
                        Optional.of(MessageCipher.decrypt(
                                body, record.keys(), record.info().authSecret())));
            } catch (MessageCipher.Unreadable unreadable) {
                explain(new PushReason.Undecryptable(record.scope(), String.valueOf(unreadable.getMessage())));
            }
        }
    }

    void tellOfLoss(PushRecord record) {
        explain(new PushReason.Forgotten(record.scope()));
        registrations
                .withScope(record.key(), record.scope())
                .ifPresent(registration -> registration.dispatch(
                        worker -> worker.dispatchPushSubscriptionChangeEvent(record.info()), result -> {}));
    }

    private boolean isNew(String message) {
        if (recent.contains(message)) {
            return false;
        }
        recent.add(message);
        if (recent.size() > REMEMBERED) {
            recent.remove();
        }
        return true;
    }

    private void dispatch(PushRecord record, Optional<byte[]> data) {
        registrations.withScope(record.key(), record.scope()).ifPresent(registration -> {
            explain(new PushReason.Wakes(record.scope(), data.isPresent()));
            registration.dispatch(worker -> worker.dispatchPushEvent(data), result -> {
                if (result.isEmpty()) {
                    explain(new PushReason.CutShort(record.scope()));
                } else if (!registration.hasVisiblePage() && !notifications.showsAnyOf(record.key())) {
                    explain(new PushReason.Silent(record.scope()));
                }
            });
        });
    }

    private void explain(Reason reason) {
        tracer.decision("Push", reason);
    }
}
