package dev.cutaway.internal.renderer.bindings;

/** A <a href="https://webidl.spec.whatwg.org/#idl-DOMException">DOMException</a>, thrown by Java. */
public final class DomException extends ScriptException {
    private static final long serialVersionUID = 1L;

    private final String name;
    private final String text;

    /** The name is one such as "NotFoundError". */
    public DomException(String name, String message) {
        super(name + ": " + message);
        this.name = name;
        this.text = message;
    }

    public static DomException invalidState(String message) {
        return new DomException("InvalidStateError", message);
    }

    public static DomException security(String message) {
        return new DomException("SecurityError", message);
    }

    public static DomException syntax(String message) {
        return new DomException("SyntaxError", message);
    }

    public static DomException notFound(String message) {
        return new DomException("NotFoundError", message);
    }

    public static DomException notSupported(String message) {
        return new DomException("NotSupportedError", message);
    }

    public static DomException dataClone(String message) {
        return new DomException("DataCloneError", message);
    }

    public static DomException abort(String message) {
        return new DomException("AbortError", message);
    }

    public String name() {
        return name;
    }

    @Override
    public JsValue toJs(Realm realm) {
        return realm.construct("DOMException", text, name);
    }
}
