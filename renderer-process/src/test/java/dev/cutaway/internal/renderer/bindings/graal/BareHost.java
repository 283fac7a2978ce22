package dev.cutaway.internal.renderer.bindings.graal;

import dev.cutaway.internal.renderer.bindings.JsModule;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptEngine;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.bindings.Waiting;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;

/** A global scope with no sequence, document or network behind it. */
public final class BareHost extends EventTarget implements ScriptHost {
    private final ScriptEngine engine;
    private final Exposure exposure;
    private Realm realm;

    BareHost(ScriptEngine engine) {
        this(engine, Exposure.DEDICATED_WORKER);
    }

    public BareHost(ScriptEngine engine, Exposure exposure) {
        this.exposure = exposure;
        this.engine = engine;
    }

    public String run(String code) {
        return realm().evaluate(new ScriptSource(code, "test")).toText();
    }

    void define(String name, Function<List<JsValue>, Object> body) {
        realm().global().define(name, realm().newFunction(name, body));
    }

    @Override
    public Realm realm() {
        if (realm == null) {
            realm = engine.createRealm(this);
        }
        return realm;
    }

    @Override
    public JsValue toJs(Realm asking) {
        return realm == null ? asking.global() : realm.global();
    }

    @Override
    protected ScriptHost relevantScope() {
        return this;
    }

    @Override
    public Exposure exposure() {
        return exposure;
    }

    @Override
    public boolean isSecureContext() {
        return true;
    }

    @Override
    public boolean isCrossOriginIsolated() {
        return false;
    }

    @Override
    public Waiting waiting() {
        throw new UnsupportedOperationException("a bare host has no thread");
    }

    @Override
    public boolean canRunScript() {
        return true;
    }

    @Override
    public boolean restrictsEval() {
        return false;
    }

    @Override
    public boolean allowsEval(String code, Optional<SourcePosition> place) {
        return true;
    }

    @Override
    public double now() {
        return 0;
    }

    @Override
    public double epochMillis() {
        return 0;
    }

    @Override
    public SplittableRandom random() {
        return new SplittableRandom(0);
    }

    @Override
    public void reportException(ScriptException exception) {
        throw new AssertionError(exception.description());
    }

    @Override
    public void reportRejection(
            JsObject promise, ThrownValue reason, Optional<SourcePosition> rejectedAt, BooleanSupplier stillUnhandled) {
        throw new AssertionError(reason.description());
    }

    @Override
    public void testedInVain(String feature) {
        notSimulated(feature);
    }

    @Override
    public void didCompile(ScriptSource script) {}

    @Override
    public void notSimulated(String feature) {
        throw new AssertionError(feature);
    }

    @Override
    public void importModule(
            JsModule.Request request,
            String referrerUrl,
            Consumer<JsModule> fetched,
            Consumer<ScriptException> failed) {
        throw new AssertionError(request);
    }

    @Override
    public void reportLateHandler(JsObject promise) {}
}
