package dev.cutaway.internal.renderer.platform;

import dev.cutaway.internal.renderer.html.scripting.ModuleGraph;
import dev.cutaway.internal.renderer.loader.CspEnforcer;
import dev.cutaway.internal.renderer.scope.GlobalScope;
import dev.cutaway.internal.renderer.scope.ScriptPlatform;
import dev.cutaway.internal.renderer.script.JsModule;
import dev.cutaway.internal.renderer.script.ScriptEngine;
import dev.cutaway.internal.renderer.script.ScriptException;
import dev.cutaway.internal.renderer.script.graal.GraalEngine;
import dev.cutaway.internal.renderer.script.idl.IndexOfBindings;
import dev.cutaway.internal.web.url.Url;
import java.util.function.Consumer;

/** The web platform that pages get: GraalJS, with each interface that is annotated anywhere in this module. */
@IndexOfBindings
public final class WebPlatform implements ScriptPlatform {
    @Override
    public ScriptEngine newEngine(Consumer<Runnable> guard) {
        return new GraalEngine(new WebPlatformIndex(), guard);
    }

    @Override
    public boolean restrictsEval(GlobalScope scope) {
        return CspEnforcer.of(scope).restrictsEval();
    }

    @Override
    public boolean allowsEval(GlobalScope scope) {
        return CspEnforcer.of(scope).allowsEval();
    }

    @Override
    public void importModule(
            GlobalScope scope,
            String specifier,
            Url base,
            Consumer<JsModule> fetched,
            Consumer<ScriptException> failed) {
        ModuleGraph.importDynamically(scope, specifier, base, fetched, failed);
    }
}
