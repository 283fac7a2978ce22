package dev.cutaway.internal.bindgen.idl;

/** The kinds of <a href="https://webidl.spec.whatwg.org/#idl-types">type</a> that convert alike. */
public enum Category {
    ANY,
    UNDEFINED,
    BOOLEAN,
    INTEGER,
    FLOAT,
    STRING,
    ENUM,
    OBJECT,
    BUFFER,
    SEQUENCE,
    RECORD,
    PROMISE,
    DICTIONARY,
    CALLBACK,
    CALLBACK_INTERFACE,
    INTERFACE,
    UNION;

    public boolean isObject() {
        return switch (this) {
            case ANY, UNDEFINED, BOOLEAN, INTEGER, FLOAT, STRING, ENUM, UNION -> false;
            default -> true;
        };
    }

    static Category ofBuiltIn(String name) {
        return switch (name.replaceFirst("^(unsigned|unrestricted) ", "")) {
            case "any" -> ANY;
            case "undefined" -> UNDEFINED;
            case "boolean" -> BOOLEAN;
            case "byte", "octet", "short", "long", "long long" -> INTEGER;
            case "float", "double" -> FLOAT;
            case "DOMString", "USVString", "ByteString", "CSSOMString" -> STRING;
            case "object" -> OBJECT;
            case "ArrayBuffer", "SharedArrayBuffer", "DataView" -> BUFFER;
            case "sequence", "FrozenArray", "ObservableArray" -> SEQUENCE;
            case "record" -> RECORD;
            case "Promise" -> PROMISE;
            case Type.UNION -> UNION;
            default -> name.matches("(Big)?(Int|Uint|Float)\\d+(Clamped)?Array") ? BUFFER : INTERFACE;
        };
    }
}
