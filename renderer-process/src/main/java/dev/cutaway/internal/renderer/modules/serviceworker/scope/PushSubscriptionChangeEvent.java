package dev.cutaway.internal.renderer.modules.serviceworker.scope;

import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.modules.push.PushSubscription;
import java.util.Optional;

/** https://w3c.github.io/push-api/#pushsubscriptionchangeevent-interface */
@WebInterface("PushSubscriptionChangeEvent")
public final class PushSubscriptionChangeEvent extends ExtendableEvent {
    private final Optional<PushSubscription> oldSubscription;
    private final Optional<PushSubscription> newSubscription;

    PushSubscriptionChangeEvent(PushSubscription lost) {
        super("pushsubscriptionchange", EventInit.PLAIN);
        oldSubscription = Optional.of(lost);
        newSubscription = Optional.empty();
    }

    @Constructor
    PushSubscriptionChangeEvent(String type, Dictionary init) {
        super(type, init);
        oldSubscription = init.object("oldSubscription", PushSubscription.class);
        newSubscription = init.object("newSubscription", PushSubscription.class);
    }

    @Getter
    Optional<PushSubscription> oldSubscription() {
        return oldSubscription;
    }

    @Getter
    Optional<PushSubscription> newSubscription() {
        return newSubscription;
    }
}
