package dev.cutaway.internal.renderer.modules.notifications;

import dev.cutaway.internal.protocol.permissions.NotificationData;
import dev.cutaway.internal.protocol.permissions.NotificationService;
import dev.cutaway.internal.protocol.permissions.PermissionState;
import dev.cutaway.internal.protocol.storage.DomString;
import dev.cutaway.internal.renderer.bindings.Callback;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Static;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** https://notifications.spec.whatwg.org/#api */
@WebInterface(value = "Notification", handlers = "click show error close")
public final class Notification extends EventTarget {
    private static final int MAX_ACTIONS = 2;

    private final GlobalScope scope;
    private final NotificationData data;
    private final Dictionary options;
    /** Empty if it was refused, or is closed. */
    private CompletableFuture<Optional<Long>> id;

    @Constructor
    Notification(@Current GlobalScope scope, String title, Dictionary given) {
        this(
                scope,
                describe(scope, title, given, Optional.empty()),
                CompletableFuture.completedFuture(Optional.empty()));
        if (scope.exposure() == Exposure.SERVICE_WORKER) {
            throw JsError.type("Illegal constructor.");
        }
        if (!given.list("actions").isEmpty()) {
            throw JsError.type(
                    "Actions are only supported for persistent notifications shown using ServiceWorkerRegistration.showNotification().");
        }
        id = NotificationLink.of(scope).showFor(this, data);
        scope.sequence()
                .whenDone(id, shown -> scope.deliver(() -> fire(shown.isPresent() ? "show" : "error")), lost -> {});
    }

    Notification(GlobalScope scope, NotificationData data, CompletableFuture<Optional<Long>> id) {
        this.scope = scope;
        this.data = data;
        this.id = id;
        options = StructuredClone.deserialize(scope.realm(), data.options(), List.of())
                .map(Dictionary::of)
                .orElse(Dictionary.EMPTY);
    }

    /** One that a service worker keeps. */
    public static Notification of(GlobalScope scope, NotificationService.Shown shown) {
        return new Notification(scope, shown.data(), CompletableFuture.completedFuture(Optional.of(shown.id())));
    }

    void didClick() {
        scope.deliver(() -> fire("click"));
    }

    void didClose() {
        id = CompletableFuture.completedFuture(Optional.empty());
        scope.deliver(() -> fire("close"));
    }

    // https://notifications.spec.whatwg.org/#create-a-notification
    static NotificationData describe(GlobalScope scope, String title, Dictionary given, Optional<Url> registration) {
        String tag = given.string("tag").orElse("");
        if (given.flag("renotify") && tag.isEmpty()) {
            throw JsError.type("Notifications which set the renotify flag must specify a non-empty tag.");
        }
        if (given.flag("silent") && given.value("vibrate").isPresent()) {
            throw JsError.type("Silent notifications must not specify vibration patterns.");
        }
        JsObject kept = scope.realm().newObject();
        for (String name : List.of("dir", "lang", "renotify", "silent", "requireInteraction", "data")) {
            given.value(name).ifPresent(value -> kept.define(name, value));
        }
        for (String name : List.of("icon", "image", "badge")) {
            given.string(name).flatMap(scope.baseUrl()::resolve).ifPresent(url -> kept.define(name, url.href()));
        }
        kept.define("timestamp", given.number("timestamp", Math.floor(scope.epochMillis())));
        List<JsValue> actions =
                given.list("actions").stream().limit(MAX_ACTIONS).toList();
        kept.define("actions", actions);
        return new NotificationData(
                new DomString(title),
                new DomString(given.string("body").orElse("")),
                new DomString(tag),
                actions.stream()
                        .map(action -> new DomString(
                                Dictionary.of(action).string("action").orElse("")))
                        .toList(),
                StructuredClone.serialize(scope.realm(), kept).bytes(),
                registration);
    }

    @Getter
    @Static
    static String permission(@Current GlobalScope scope) {
        return nameOf(NotificationLink.of(scope).permission());
    }

    @Getter
    @Static
    static int maxActions() {
        return MAX_ACTIONS;
    }

    @Operation
    @Static
    static JsPromise requestPermission(@Current GlobalScope scope, Optional<Callback> callback) {
        return Replies.promise(scope, NotificationLink.of(scope).requestPermission(), state -> {
            callback.ifPresent(old -> old.call(null, nameOf(state)));
            return nameOf(state);
        });
    }

    private static String nameOf(PermissionState state) {
        return state == PermissionState.PROMPT ? "default" : state.toString();
    }

    @Operation
    void close() {
        scope.sequence()
                .whenDone(
                        id,
                        shown -> shown.ifPresent(number -> scope.deliver(() -> {
                            NotificationLink.of(scope).close(number);
                            if (data.registration().isEmpty()) {
                                fire("close");
                            }
                        })),
                        lost -> {});
        id = CompletableFuture.completedFuture(Optional.empty());
    }

    @Getter
    String title() {
        return data.title().text();
    }

    @Getter
    String body() {
        return data.body().text();
    }

    @Getter
    String tag() {
        return data.tag().text();
    }

    @Getter
    String dir() {
        return options.string("dir").orElse("auto");
    }

    @Getter
    String lang() {
        return options.string("lang").orElse("");
    }

    @Getter
    String icon() {
        return options.string("icon").orElse("");
    }

    @Getter
    String image() {
        return options.string("image").orElse("");
    }

    @Getter
    String badge() {
        return options.string("badge").orElse("");
    }

    @Getter
    boolean renotify() {
        return options.flag("renotify");
    }

    @Getter
    boolean requireInteraction() {
        return options.flag("requireInteraction");
    }

    @Getter
    Optional<Boolean> silent() {
        return options.value("silent").filter(value -> !value.isNullish()).map(JsValue::toBoolean);
    }

    @Getter
    long timestamp() {
        return (long) options.number("timestamp", 0);
    }

    @Getter
    JsValue data() {
        return options.value("data").orElse(JsNullish.NULL);
    }

    @Getter
    List<JsValue> actions() {
        return options.list("actions");
    }

    @Override
    protected ScriptHost relevantScope() {
        return scope;
    }
}
