package dev.cutaway.internal.browser.push;

import dev.cutaway.internal.browser.push.crypto.P256;
import dev.cutaway.internal.browser.siteisolation.EngineRules;
import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.protocol.serviceworker.PushMessaging;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;

/**
 * Why {@code subscribe} fails: https://w3c.github.io/push-api/#dom-pushmanager-subscribe
 *
 * @param error what the page is told
 */
record SubscribeRefusal(Url scope, String cause, String fix, PushMessaging.Result.Refused error) implements Blocked {
    /** The rules that need neither the user nor the server. The first that fits wins. */
    static Optional<SubscribeRefusal> check(
            Url scope, PushMessaging.Options options, boolean hasActiveWorker, UserContext context, EngineRules rules) {
        boolean chromium = rules == EngineRules.CHROMIUM;
        if (options.serverKey().filter(key -> !P256.isPublicKey(key)).isPresent()) {
            return Optional.of(new SubscribeRefusal(
                    scope,
                    "its applicationServerKey is no point on the curve P-256",
                    "Pass the 65 bytes of the public VAPID key, or their base64url.",
                    new PushMessaging.Result.Refused(
                            "InvalidAccessError", "The provided applicationServerKey is not valid.")));
        }
        if (!hasActiveWorker) {
            return Optional.of(new SubscribeRefusal(
                    scope,
                    "it has no active service worker",
                    "Wait for navigator.serviceWorker.ready first.",
                    new PushMessaging.Result.Refused(
                            chromium ? "AbortError" : "InvalidStateError",
                            "Subscription failed - no active Service Worker")));
        }
        if (context.isPrivate()) {
            return Optional.of(new SubscribeRefusal(
                    scope,
                    "it is in a private window, where browsers have no push",
                    "Let the site work without it.",
                    denied()));
        }
        if (chromium && !options.userVisibleOnly()) {
            return Optional.of(new SubscribeRefusal(
                    scope,
                    "Chromium has only subscriptions that promise a notification for each message",
                    "Pass userVisibleOnly: true.",
                    denied()));
        }
        if (chromium && options.serverKey().isEmpty()) {
            return Optional.of(new SubscribeRefusal(
                    scope,
                    "Chromium wants to know who may send",
                    "Pass the server's public VAPID key as applicationServerKey.",
                    new PushMessaging.Result.Refused(
                            "AbortError",
                            "Registration failed - missing applicationServerKey, and manifest empty or missing")));
        }
        return Optional.empty();
    }

    static PushMessaging.Result.Refused denied() {
        return new PushMessaging.Result.Refused("NotAllowedError", "Registration failed - permission denied");
    }

    static SubscribeRefusal otherKey(Url scope) {
        return new SubscribeRefusal(
                scope,
                "it has a subscription with another applicationServerKey",
                "Unsubscribe from that one first.",
                new PushMessaging.Result.Refused(
                        "InvalidStateError",
                        "Registration failed - A subscription with a different applicationServerKey already exists"));
    }

    static SubscribeRefusal noEndpoint(Url scope) {
        return new SubscribeRefusal(
                scope,
                "the push server gave no endpoint in time, or the registration ended meanwhile",
                "Try again later.",
                new PushMessaging.Result.Refused("AbortError", "Registration failed - push service error"));
    }

    @Override
    public String why() {
        return "%s gets no push subscription: %s".formatted(scope, cause);
    }

    @Override
    public String kind() {
        return "push-not-subscribed";
    }

    @Override
    public String symptom() {
        return "pushManager.subscribe() rejects with %s.".formatted(error.name());
    }
}
