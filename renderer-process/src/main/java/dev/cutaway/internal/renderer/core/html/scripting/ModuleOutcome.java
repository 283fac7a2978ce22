package dev.cutaway.internal.renderer.core.html.scripting;

import dev.cutaway.internal.renderer.bindings.JsModule;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;

/** What came of fetching a module, or a whole graph. */
public sealed interface ModuleOutcome {
    /** The base is the URL that its imports are resolved against. */
    record Parsed(JsModule module, Url base) implements ModuleOutcome {}

    /** It arrived, but has a syntax error or a specifier that means nothing. */
    record Broken(ScriptException error) implements ModuleOutcome {}

    record NotFetched(Url url) implements ModuleOutcome {}

    default boolean isFetchFailure() {
        return this instanceof NotFetched;
    }

    /** Runs the graph, or reports why it is broken. */
    default void run(GlobalScope scope) {
        if (this instanceof Parsed parsed) {
            parsed.module().run();
        } else if (this instanceof Broken broken) {
            scope.reportException(broken.error());
        }
    }
}
