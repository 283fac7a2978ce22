package dev.cutaway.internal.renderer.script.graal;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.lang.JavaScriptLanguage;
import com.oracle.truffle.js.nodes.ScriptNode;
import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.JSRuntime;
import dev.cutaway.internal.renderer.script.JsConvertible;
import dev.cutaway.internal.renderer.script.ScriptSource;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Compiles classic scripts and event handlers. */
final class Scripts {
    private Scripts() {}

    /** Blank lines in front make the engine count lines as the page does. */
    static Source source(ScriptSource script) {
        String text = "\n".repeat(Math.max(0, script.line() - 1)) + script.text();
        return Source.newBuilder(JavaScriptLanguage.ID, text, script.url())
                .cached(false)
                .build();
    }

    static Object evaluate(GraalRealm realm, ScriptSource source) {
        ScriptNode script =
                Exceptions.parsing(() -> realm.context().getEvaluator().parseScript(realm.context(), source(source)));
        return script.run(script.argumentsToRunWithThisObject(realm.js(), realm.raw(realm.host())));
    }

    // https://html.spec.whatwg.org/#getting-the-current-value-of-the-event-handler
    static Object compileFunction(
            GraalRealm realm,
            String name,
            List<String> parameters,
            ScriptSource body,
            List<? extends JsConvertible> scopes) {
        JSContext context = realm.context();
        String parameterList = String.join(", ", parameters);
        // The body is checked alone first, so that it cannot close the function around it.
        context.getEvaluator()
                .checkFunctionSyntax(
                        context, context.getParserOptions(), parameterList, body.text(), false, false, body.url());
        String withScopes = IntStream.range(0, scopes.size())
                .mapToObj(i -> "with (this[" + i + "]) ")
                .collect(Collectors.joining());
        String text = "(function () { " + withScopes + "return function " + name + "(" + parameterList + ") { "
                + body.text() + "\n} })";
        Object factory = evaluate(realm, new ScriptSource(text, body.url(), body.line()));
        return JSRuntime.call(factory, realm.raw(scopes), JSArguments.EMPTY_ARGUMENTS_ARRAY);
    }
}
