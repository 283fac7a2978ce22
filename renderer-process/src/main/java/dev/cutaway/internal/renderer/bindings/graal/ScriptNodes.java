package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.js.nodes.JavaScriptNode;
import com.oracle.truffle.js.nodes.ScriptNode;
import com.oracle.truffle.js.parser.JavaScriptTranslator;
import com.oracle.truffle.js.runtime.JSContext;

/**
 * Makes {@code this} the WindowProxy in a sloppy function that is called without one. GraalJS knows no
 * <a href="https://tc39.es/ecma262/#sec-global-environment-records">global this</a> apart from the global object.
 */
final class ScriptNodes extends WatchedNodes {
    private ScriptNodes() {}

    /** For the code of {@code eval} and {@code new Function}, which the engine parses with its context's factory. */
    static void install(JSContext context) {
        Contexts.replace(context, "nodeFactory", new ScriptNodes());
    }

    static ScriptNode parse(JSContext context, Source source) {
        return JavaScriptTranslator.translateScript(new ScriptNodes(), context, source, false, "", "");
    }

    @Override
    public JavaScriptNode createPrepareThisBinding() {
        return new GlobalThis(super.createPrepareThisBinding());
    }

    private static final class GlobalThis extends JavaScriptNode {
        @Child
        @SuppressWarnings("FieldCanBeFinal")
        private JavaScriptNode binding;

        GlobalThis(JavaScriptNode binding) {
            this.binding = binding;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object self = binding.execute(frame);
            return self == getRealm().getGlobalObject()
                    ? GraalRealm.of(getRealm()).globalThis()
                    : self;
        }
    }
}
