package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.SerializableObject;
import dev.cutaway.internal.renderer.core.clone.StructuredClone;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The two ways in which privileged script gives less privileged script something that it can use. */
record ExportHelpers(PrivilegedScope scope) {
    private static final int MAX_DEPTH = 200;

    void defineOn(JsObject holder) {
        define(holder, "cloneInto", arguments -> {
            Dictionary options = arguments.options(2);
            return new Cloning(
                            ownerOf(arguments.object(1)),
                            options.flag("cloneFunctions"),
                            options.flag("wrapReflectors"))
                    .copy(arguments.value(0), 0);
        });
        define(holder, "exportFunction", this::exportFunction);
        define(
                holder,
                "createObjectIn",
                arguments -> defineAs(
                        arguments.options(1),
                        arguments.object(0),
                        ownerOf(arguments.object(0)).newObject()));
    }

    private void define(JsObject holder, String name, Function<Arguments, JsValue> body) {
        scope.define(holder, name, arguments -> {
            scope.didUseFirefoxFeature(name);
            return body.apply(arguments);
        });
    }

    private Realm ownerOf(JsObject target) {
        return scope.compartment()
                .ownerOf(target)
                .orElseThrow(() -> scope.error("Permission denied to export function into scope"));
    }

    private JsObject exportFunction(Arguments arguments) {
        if (!(arguments.value(0) instanceof JsObject function) || !(arguments.value(1) instanceof JsObject target)) {
            throw scope.error(
                    arguments.values().size() < 2 ? "Function requires at least 2 arguments" : "Invalid argument");
        }
        if (!function.isCallable()) {
            throw scope.error("First argument must be a function");
        }
        Dictionary options = arguments.options(2);
        String name =
                options.string("defineAs").orElseGet(() -> function.get("name").toText());
        return defineAs(
                options,
                target,
                scope.compartment().export(function, ownerOf(target), name, options.flag("allowCrossOriginArguments")));
    }

    private JsObject defineAs(Dictionary options, JsObject target, JsObject made) {
        options.string("defineAs")
                .ifPresent(name -> scope.compartment().unwrap(target).define(name, made));
        return made;
    }

    /** A structured clone in which a function or a platform object may stand where the standard one would fail. */
    private final class Cloning {
        private final Realm into;
        private final boolean cloneFunctions;
        private final boolean wrapReflectors;
        private final Map<JsObject, JsValue> copies = new HashMap<>();

        Cloning(Realm into, boolean cloneFunctions, boolean wrapReflectors) {
            this.into = into;
            this.cloneFunctions = cloneFunctions;
            this.wrapReflectors = wrapReflectors;
        }

        JsValue copy(JsValue value, int depth) {
            if (!(value instanceof JsObject object)) {
                return plainCopy(value);
            }
            if (depth > MAX_DEPTH) {
                scope.warnOfLimit("cloneInto copies objects that nest at most " + MAX_DEPTH + " deep");
                throw JsError.range("too much recursion");
            }
            if (!copies.containsKey(object)) {
                copies.put(object, copyOnce(object, depth + 1));
            }
            return Objects.requireNonNull(copies.get(object));
        }

        private JsValue copyOnce(JsObject object, int depth) {
            return switch (object.kind()) {
                case ORDINARY -> fill(object, into.newObject(), depth);
                case ARRAY ->
                    fill(object, into.construct("Array", object.get("length").toNumber()), depth);
                case MAP, SET -> collect(object, depth);
                case FUNCTION -> {
                    if (!cloneFunctions) {
                        throw scope.error("Permission denied to pass a Function via structured clone");
                    }
                    yield scope.compartment()
                            .export(object, into, object.get("name").toText(), false);
                }
                case PLATFORM -> {
                    if (object.unwrap(SerializableObject.class).isPresent()) {
                        yield plainCopy(object);
                    } else if (!wrapReflectors) {
                        throw scope.error("Encountered unsupported value type writing stack-scoped structured clone");
                    }
                    yield object;
                }
                default -> plainCopy(object);
            };
        }

        private JsObject fill(JsObject original, JsObject made, int depth) {
            copies.put(original, made);
            original.keys().forEach(key -> made.define(key, copy(original.get(key), depth)));
            return made;
        }

        private JsObject collect(JsObject original, int depth) {
            JsObject made = into.construct(original.className());
            copies.put(original, made);
            boolean isMap = original.kind() == JsObject.Kind.MAP;
            for (JsValue item : original.toList()) {
                List<JsValue> parts = isMap ? Conversions.toList(item) : List.of(item);
                made.invoke(
                        isMap ? "set" : "add",
                        parts.stream().map(part -> copy(part, depth)).toArray());
            }
            return made;
        }

        private JsValue plainCopy(JsValue value) {
            return StructuredClone.deserialize(
                            into,
                            StructuredClone.serialize(scope.realm(), value).bytes(),
                            List.of())
                    .orElseThrow(() -> DomException.dataClone("The object could not be cloned."));
        }
    }
}
