package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.builtins.JSErrorObject;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSModuleData;
import com.oracle.truffle.js.runtime.objects.JSModuleRecord;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.JsModule;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** A module record, whose imports Java has fetched before the engine asks for them. */
final class GraalModule implements JsModule {
    private final GraalRealm realm;
    private final JSModuleRecord record;
    private final Map<String, GraalModule> imports = new HashMap<>();

    GraalModule(GraalRealm realm, ScriptSource source) {
        this.realm = realm;
        JSModuleData data = Exceptions.parsing(() -> ModuleNodes.parse(realm.context(), Scripts.source(source)));
        record = new JSModuleRecord(
                data,
                (referrer, request) ->
                        Objects.requireNonNull(imports.get(request.specifier().toString())).record);
    }

    /** Teaches the engine {@code import.meta} and {@code import()}. */
    static void installHooks(JSContext context) {
        context.setImportMetaInitializer((meta, module) -> JSObject.set(
                meta, Values.key("url"), Values.key(module.getSource().getName())));
        context.setImportModuleDynamicallyCallback((realm, referrer, request) -> importDynamically(
                GraalRealm.of(realm),
                request.specifier().toString(),
                referrer == null ? "" : referrer.getSource().getName()));
    }

    private static JSDynamicObject importDynamically(GraalRealm realm, String specifier, String referrerUrl) {
        JsPromise promise = realm.newPromise();
        realm.host()
                .importModule(
                        specifier,
                        referrerUrl,
                        fetched -> {
                            GraalModule module = (GraalModule) fetched;
                            module.evaluate(
                                    () -> promise.resolve(realm.value(() -> module.record.getModuleNamespace(false))),
                                    promise::reject);
                        },
                        promise::reject);
        return (JSDynamicObject) realm.raw(promise);
    }

    @Override
    public List<String> requests() {
        return record.getRequestedModules().stream()
                .map(request -> request.specifier().toString())
                .toList();
    }

    @Override
    public void resolve(String specifier, JsModule module) {
        imports.put(specifier, (GraalModule) module);
    }

    @Override
    public boolean run() {
        List<ScriptException> errors = new ArrayList<>();
        evaluate(() -> {}, error -> {
            errors.add(error);
            realm.host().reportException(error);
        });
        return errors.isEmpty();
    }

    @Override
    public boolean awaits() {
        return awaits(new HashSet<>());
    }

    private boolean awaits(Set<GraalModule> seen) {
        return seen.add(this) && (record.hasTLA() || imports.values().stream().anyMatch(module -> module.awaits(seen)));
    }

    private void evaluate(Runnable done, Consumer<ScriptException> failed) {
        realm.runAsScript(() -> {
            try {
                JsValue evaluation = realm.value(() -> {
                    record.loadRequestedModulesSync(realm.js(), Undefined.instance);
                    record.link(realm.js());
                    return record.evaluate(realm.js());
                });
                realm.await(evaluation, unused -> done.run(), reason -> failed.accept(thrown(reason)));
            } catch (ScriptException linkError) {
                failed.accept(linkError);
            }
        });
    }

    private ScriptException thrown(JsValue reason) {
        return realm.raw(reason) instanceof JSErrorObject error
                ? Exceptions.toJava(error.getException(), realm)
                : new ThrownValue(reason);
    }
}
