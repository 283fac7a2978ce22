package dev.cutaway.internal.renderer.bindings;

import java.util.Optional;

/** What a script threw, on its way through Java. */
public final class ThrownValue extends ScriptException {
    private static final long serialVersionUID = 1L;

    private final transient JsValue value;
    private final transient Optional<SourcePosition> position;

    public ThrownValue(JsValue value) {
        this(value, Optional.empty());
    }

    public ThrownValue(JsValue value, Optional<SourcePosition> position) {
        super("a script threw");
        this.value = value;
        this.position = position;
    }

    public JsValue value() {
        return value;
    }

    @Override
    public String description() {
        try {
            return value.toText();
        } catch (ScriptException unprintable) {
            return value instanceof JsSymbol symbol ? "Symbol(" + symbol.description() + ")" : "Object";
        }
    }

    @Override
    public Optional<SourcePosition> position() {
        return position;
    }

    @Override
    public JsValue toJs(Realm realm) {
        return value;
    }
}
