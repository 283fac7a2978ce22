package dev.cutaway.internal.renderer.core.html.scripting;

import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.core.html.Subresources;
import dev.cutaway.internal.renderer.core.loader.ElementHints;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A scope's <a href="https://html.spec.whatwg.org/#module-map">modules</a>, each of which is fetched and parsed once. */
final class ModuleMap {
    private final GlobalScope scope;
    private final Map<Url, ModuleOutcome> outcomes = new HashMap<>();
    private final Map<Url, List<Consumer<ModuleOutcome>>> waiting = new HashMap<>();
    private final ImportMap importMap = new ImportMap();

    private ModuleMap(GlobalScope scope) {
        this.scope = scope;
    }

    static ModuleMap of(GlobalScope scope) {
        return scope.supplements().get(ModuleMap.class, () -> new ModuleMap(scope));
    }

    void addImportMap(String json, Url base) {
        try {
            importMap.add(Dictionary.of(scope.realm().parseJson(json)), base);
        } catch (ScriptException invalid) {
            scope.reportException(invalid);
        }
    }

    Url resolve(String specifier, Url base) {
        return importMap
                .resolve(specifier, base)
                .orElseThrow(() -> JsError.type("Failed to resolve module specifier \"" + specifier
                        + "\". Relative references must start with either \"/\", \"./\", or \"../\"."));
    }

    /** The listener is always called in a later task. */
    void fetch(ResourceRequest request, ElementHints hints, Consumer<ModuleOutcome> listener) {
        Url url = request.url();
        ModuleOutcome known = outcomes.get(url);
        if (known != null) {
            scope.post(() -> listener.accept(known));
            return;
        }
        List<Consumer<ModuleOutcome>> listeners = waiting.computeIfAbsent(url, unused -> new ArrayList<>());
        listeners.add(listener);
        if (listeners.size() == 1) {
            ResourceFetcher.of(scope).fetch(request, hints.module(true), result -> {
                ModuleOutcome outcome = Subresources.successOf(result)
                        .map(resource -> parse(
                                new ScriptSource(
                                        resource.text(), resource.head().url().href()),
                                resource.head().url()))
                        .orElse(new ModuleOutcome.NotFetched(url));
                outcomes.put(url, outcome);
                waiting.remove(url);
                listeners.forEach(each -> each.accept(outcome));
            });
        }
    }

    ModuleOutcome parse(ScriptSource source, Url base) {
        try {
            return new ModuleOutcome.Parsed(scope.realm().parseModule(source), base);
        } catch (ScriptException syntaxError) {
            return new ModuleOutcome.Broken(syntaxError);
        }
    }
}
