package dev.cutaway.internal.renderer.modules.worklet;

import dev.cutaway.internal.protocol.network.CredentialsMode;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.RequestMode;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.html.Subresources;
import dev.cutaway.internal.renderer.core.loader.ElementHints;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** {@code CSS.animationWorklet}: the document's side of <a href="https://html.spec.whatwg.org/multipage/worklets.html#worklets-worklet">its worklet</a>. */
@WebInterface("Worklet")
public final class AnimationWorklet extends PlatformObject {
    private final GlobalScope scope;

    /** Each module is fetched once, whatever came of it. */
    private final Map<Url, CompletableFuture<Optional<ScriptSource>>> responses = new HashMap<>();

    private final Set<String> animators = new HashSet<>();
    private @Nullable WorkletThread thread;

    private AnimationWorklet(GlobalScope scope) {
        this.scope = scope;
    }

    public static AnimationWorklet of(GlobalScope window) {
        return window.supplements().get(AnimationWorklet.class, () -> new AnimationWorklet(window));
    }

    /** Empty unless an animator of that name has been registered. */
    public Optional<WorkletThread> threadOf(String animator) {
        return Optional.ofNullable(thread).filter(unused -> animators.contains(animator));
    }

    @Operation
    JsPromise addModule(String reference, Dictionary options) {
        if (scope.isDetached()) {
            throw DomException.invalidState("This frame is already detached");
        }
        Url url = scope.baseUrl()
                .resolve(reference)
                .orElseThrow(() -> DomException.syntax("'" + reference + "' is not a valid URL."));
        CredentialsMode credentials =
                options.choice("credentials", CredentialsMode.values()).orElse(CredentialsMode.SAME_ORIGIN);
        JsPromise promise = scope.realm().newPromise();
        WorkletThread worklet = start();
        worklet.addModule(
                url,
                (wanted, done) -> scope.post(() -> scope.sequence()
                        .whenDone(fetch(wanted, credentials), text -> worklet.post(() -> done.accept(text)))),
                (failure, names) -> scope.post(() -> {
                    animators.addAll(names);
                    failure.ifPresentOrElse(
                            cause -> reject(promise, cause), () -> promise.resolve(JsNullish.UNDEFINED));
                }));
        return promise;
    }

    private void reject(JsPromise promise, WorkletModules.Failure cause) {
        if (cause.name().equals("AbortError")) {
            promise.reject(DomException.abort(cause.message()));
        } else {
            promise.reject(scope.realm().construct(cause.name(), cause.message()));
        }
    }

    private WorkletThread start() {
        if (thread == null) {
            thread = new WorkletThread(scope);
            scope.onDetach(thread::close);
        }
        return thread;
    }

    private CompletableFuture<Optional<ScriptSource>> fetch(Url url, CredentialsMode credentials) {
        return responses.computeIfAbsent(url, unused -> {
            CompletableFuture<Optional<ScriptSource>> text = new CompletableFuture<>();
            ResourceRequest request = ResourceRequest.to(url, Destination.SCRIPT)
                    .mode(RequestMode.CORS)
                    .credentials(credentials)
                    .build();
            ResourceFetcher.of(scope)
                    .fetch(
                            request,
                            ElementHints.NONE.module(true),
                            result -> text.complete(Subresources.successOf(result)
                                    .map(script -> new ScriptSource(
                                            script.text(), script.url().href()))));
            return text;
        });
    }
}
