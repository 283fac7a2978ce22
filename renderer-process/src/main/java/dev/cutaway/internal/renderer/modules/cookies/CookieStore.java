package dev.cutaway.internal.renderer.modules.cookies;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.network.CookieChangeListener;
import dev.cutaway.internal.protocol.network.CookieChangeListenerIpc;
import dev.cutaway.internal.protocol.network.RestrictedCookieManager;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.broker.Replies;
import dev.cutaway.internal.renderer.core.dom.DocumentScope;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.loader.LoaderRoutes;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Pipe;
import dev.cutaway.ipc.Receiver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** https://cookiestore.spec.whatwg.org/#CookieStore */
@WebInterface(value = "CookieStore", handlers = "change")
public final class CookieStore extends EventTarget {
    private static final int MAX_ATTRIBUTE_BYTES = 1024;

    private final GlobalScope scope;
    private boolean listening;

    CookieStore(GlobalScope scope) {
        this.scope = scope;
    }

    @Operation
    JsPromise get(Optional<JsValue> nameOrOptions) {
        if (name(nameOrOptions).isEmpty()
                && nameOrOptions
                        .map(Dictionary::of)
                        .flatMap(options -> options.value("url"))
                        .isEmpty()) {
            throw JsError.type("CookieStoreGetOptions must not be empty.");
        }
        return query(nameOrOptions, found -> found.isEmpty() ? JsNullish.NULL : found.get(0));
    }

    @Operation
    JsPromise getAll(Optional<JsValue> nameOrOptions) {
        return query(nameOrOptions, found -> found);
    }

    @Operation
    JsPromise set(JsValue nameOrOptions, Optional<String> value) {
        Dictionary options = value.isPresent() ? Dictionary.EMPTY : Dictionary.of(nameOrOptions);
        String name = value.isPresent() ? nameOrOptions.toText() : required(options.string("name"));
        Optional<Long> maxAge = options.value("expires")
                .filter(expires -> !expires.isNullish())
                .map(expires -> (long) Math.ceil((expires.toNumber() - scope.epochMillis()) / 1000));
        return write(name, required(value.or(() -> options.string("value"))), options, maxAge);
    }

    @Operation
    JsPromise delete(JsValue nameOrOptions) {
        Dictionary options = nameOrOptions instanceof JsObject ? Dictionary.of(nameOrOptions) : Dictionary.EMPTY;
        return write(required(name(Optional.of(nameOrOptions))), "deleted", options, Optional.of(0L));
    }

    private JsPromise query(Optional<JsValue> nameOrOptions, Function<List<Map<String, Object>>, Object> result) {
        Optional<String> name = name(nameOrOptions);
        ScopeCookies cookies = ScopeCookies.of(scope);
        return Replies.promise(
                scope,
                cookies.manager().get().getAllForUrl(urlToQuery(nameOrOptions).orElse(cookies.url())),
                all -> result.apply(all.stream()
                        .filter(cookie -> name.map(cookie.name()::equals).orElse(true))
                        .map(cookie -> CookieChanges.describe(cookie, false))
                        .toList()));
    }

    /** A window may name only its own URL, and a service worker any of its origin. */
    private Optional<Url> urlToQuery(Optional<JsValue> nameOrOptions) {
        return nameOrOptions
                .filter(JsObject.class::isInstance)
                .flatMap(options -> Dictionary.of(options).string("url"))
                .map(reference -> scope.baseUrl()
                        .resolve(reference)
                        .filter(url -> url.isHttp()
                                && scope.origin().isSameOrigin(url)
                                && (!(scope instanceof DocumentScope) || url.equalsIgnoringFragment(scope.url())))
                        .orElseThrow(
                                () -> JsError.type("The cookies of '" + reference + "' cannot be read from here.")));
    }

    /** Unlike {@code document.cookie}, this API makes cookies Secure, SameSite=Strict and site-wide by default. */
    private JsPromise write(String name, String value, Dictionary options, Optional<Long> maxAge) {
        String path = options.string("path")
                .map(given -> given.endsWith("/") ? given : given + "/")
                .orElse("/");
        Optional<String> domain =
                options.value("domain").filter(given -> !given.isNullish()).map(JsValue::toText);
        List<String> fields = new ArrayList<>(List.of(
                name + "=" + value,
                "Secure",
                "Path=" + path,
                "SameSite=" + options.string("sameSite").orElse("strict")));
        domain.ifPresent(given -> fields.add("Domain=" + given));
        maxAge.ifPresent(seconds -> fields.add("Max-Age=" + seconds));
        if (options.flag("partitioned")) {
            fields.add("Partitioned");
        }
        if (name.contains("=")
                || (name.isEmpty() && (value.isEmpty() || value.contains("=")))
                || Stream.concat(Stream.of(path), domain.stream())
                        .anyMatch(attribute -> attribute.getBytes(UTF_8).length > MAX_ATTRIBUTE_BYTES)
                || !path.startsWith("/")
                || fields.stream().anyMatch(field -> field.contains(";") || field.startsWith("Domain=."))) {
            throw JsError.type("The cookie's name, value, domain or path is malformed.");
        }
        ScopeCookies cookies = ScopeCookies.of(scope);
        RestrictedCookieManager.CookieLine line = new RestrictedCookieManager.CookieLine(String.join("; ", fields));
        return Replies.promise(scope, cookies.manager().get().setCookieFromString(cookies.url(), line), accepted -> {
            if (!accepted) {
                throw JsError.type("Cookie was malformed and could not be stored.");
            }
            return JsNullish.UNDEFINED;
        });
    }

    private static Optional<String> name(Optional<JsValue> nameOrOptions) {
        return nameOrOptions.flatMap(
                value -> value instanceof JsObject ? Dictionary.of(value).string("name") : Optional.of(value.toText()));
    }

    private static String required(Optional<String> member) {
        return member.orElseThrow(() -> JsError.type("A cookie needs a name and a value."));
    }

    @Override
    protected void listenersChanged(String type) {
        if (type.equals("change") && !listening && !scope.origin().isOpaque()) {
            listening = true;
            listen();
            LoaderRoutes.of(scope).onReconnect(this::listen);
        }
    }

    private void listen() {
        ScopeCookies cookies = ScopeCookies.of(scope);
        Pipe<CookieChangeListener> pipe = Pipe.create(CookieChangeListenerIpc.TYPE);
        cookies.manager().get().addChangeListener(cookies.url(), pipe.remote());
        Receiver<CookieChangeListener> receiver = pipe.receiver()
                .bind(
                        scope.sequence(),
                        change -> scope.deliver(() -> dispatch(new CookieChangeEvent(scope.realm(), change))));
        scope.onDetach(receiver::close);
    }
}
