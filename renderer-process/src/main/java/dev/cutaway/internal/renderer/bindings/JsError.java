package dev.cutaway.internal.renderer.bindings;

/** One of the language's own errors, thrown by Java. */
public final class JsError extends ScriptException {
    /** The message of the {@code RangeError} that ends a recursion, in V8 and in GraalJS. */
    public static final String STACK_OVERFLOW = "Maximum call stack size exceeded";

    private static final long serialVersionUID = 1L;

    private final String type;
    private final String text;

    private JsError(String type, String text) {
        super(type + ": " + text);
        this.type = type;
        this.text = text;
    }

    public static JsError type(String message) {
        return new JsError("TypeError", message);
    }

    public static JsError range(String message) {
        return new JsError("RangeError", message);
    }

    public static JsError syntax(String message) {
        return new JsError("SyntaxError", message);
    }

    /** WebAssembly's, for bytes that are no valid module. */
    public static JsError compile(String message) {
        return new JsError("CompileError", message);
    }

    /** WebAssembly's, for imports that do not fit. */
    public static JsError link(String message) {
        return new JsError("LinkError", message);
    }

    /** WebAssembly's {@code RuntimeError}. */
    public static JsError trap(String message) {
        return new JsError("RuntimeError", message);
    }

    @Override
    public JsValue toJs(Realm realm) {
        return realm.construct(type, text);
    }
}
