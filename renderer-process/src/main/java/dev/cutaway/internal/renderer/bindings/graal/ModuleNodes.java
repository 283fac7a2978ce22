package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.js.nodes.JavaScriptNode;
import com.oracle.truffle.js.nodes.access.GlobalObjectNode;
import com.oracle.truffle.js.nodes.access.JSTargetableNode;
import com.oracle.truffle.js.nodes.access.WritePropertyNode;
import com.oracle.truffle.js.parser.JavaScriptTranslator;
import com.oracle.truffle.js.runtime.Errors;
import com.oracle.truffle.js.runtime.JSContext;
import com.oracle.truffle.js.runtime.objects.Dead;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSModuleData;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSProperty;
import java.util.Set;

/**
 * Lets a module see the top-level {@code let}, {@code const} and {@code class} of classic scripts, as <a
 * href="https://tc39.es/ecma262/#sec-source-text-module-record-initialize-environment">the language says</a>. GraalJS
 * looks a module's free names up on the global object alone.
 */
final class ModuleNodes extends WatchedNodes {
    private ModuleNodes() {}

    static JSModuleData parse(JSContext context, Source source) {
        return JavaScriptTranslator.translateModule(new ModuleNodes(), context, source);
    }

    @Override
    public JSTargetableNode createReadGlobalProperty(JSContext context, TruffleString name) {
        return new ReadGlobal(context, name, new Holder(name, false));
    }

    @Override
    public JSTargetableNode createReadProperty(JSContext context, JavaScriptNode target, TruffleString name) {
        return super.createReadProperty(context, redirect(target, name, false), name);
    }

    @Override
    public WritePropertyNode createWriteProperty(
            JavaScriptNode target,
            TruffleString name,
            JavaScriptNode value,
            JSContext context,
            boolean strict,
            boolean isGlobal,
            boolean mustExist) {
        return super.createWriteProperty(
                redirect(target, name, true), name, value, context, strict, isGlobal, mustExist);
    }

    private static JavaScriptNode redirect(JavaScriptNode target, TruffleString name, boolean forWriting) {
        return target instanceof GlobalObjectNode ? new Holder(name, forWriting) : target;
    }

    /** Gives the object that holds a global name: the declarations if they have it, or else the global object. */
    private static final class Holder extends GlobalObjectNode {
        private final TruffleString name;

        private final boolean forWriting;

        Holder(TruffleString name, boolean forWriting) {
            this.name = name;
            this.forWriting = forWriting;
        }

        @Override
        public JSDynamicObject execute(VirtualFrame frame) {
            JSDynamicObject declarations = getRealm().getGlobalScope();
            if (!JSObject.hasOwnProperty(declarations, name)) {
                return getRealm().getGlobalObject();
            }
            if (JSObject.get(declarations, name) == Dead.instance()) {
                throw Errors.createReferenceErrorNotDefined(name, this);
            }
            if (forWriting && JSProperty.isConst(declarations.getShape().getProperty(name))) {
                throw Errors.createTypeError("Assignment to constant variable.");
            }
            return declarations;
        }

        @Override
        protected JavaScriptNode copyUninitialized(Set<Class<? extends Tag>> tags) {
            return new Holder(name, forWriting);
        }
    }
}
