package dev.cutaway.internal.renderer.bindings;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One global object with its built-ins. The realms of one renderer share a heap and a microtask
 * queue, which is emptied whenever the outermost call from Java into script returns.
 */
public interface Realm {
    /** The global scope that this realm belongs to. */
    ScriptHost host();

    /** The realm of the script or callback that the running code started in; this one if none runs. */
    Realm entry();

    /** The realm of the innermost page script, or of the one that passed the running callback; this one if none runs. */
    Realm incumbent();

    /** Only the realm of a {@link CompartmentHost} has one. */
    Compartment compartment();

    /** The global object itself. Scripts see a window only through its WindowProxy. */
    JsObject global();

    /**
     * Converts a Java value: null and an empty Optional to null, a String, Number or Boolean to the
     * primitive, an enum to its kebab-case name, a List to an array, a Map to a plain object, {@code
     * byte[]} to an ArrayBuffer, and a {@link JsConvertible} as it sees fit.
     */
    JsValue toJs(@Nullable Object value);

    JsObject newObject();

    JsObject newArray(List<?> elements);

    JsObject newArrayBuffer(byte[] bytes);

    /** An ArrayBuffer on direct memory that Java goes on using, so only {@link JsObject#detach} detaches it. */
    JsObject newPinnedArrayBuffer(ByteBuffer memory);

    /** A SharedArrayBuffer on the start of a block. */
    JsObject newSharedArrayBuffer(SharedBlock block, int length);

    /**
     * Calls an original built-in constructor, whatever the page has done to its global: Map, Set,
     * Date, RegExp, Object, Array, DataView, a typed array, an error type or a web interface.
     */
    JsObject construct(String builtIn, @Nullable Object... arguments);

    /** The name of an object's most derived interface. */
    String interfaceOf(PlatformObject object);

    /** Calls an interface's {@code Deserializer}, or throws a DataCloneError if this realm has none of that name. */
    JsValue deserialize(String interfaceName, List<JsValue> fields);

    /** A function that hands its arguments to Java. */
    default JsObject newFunction(String name, Function<List<JsValue>, @Nullable Object> body) {
        return newFunction(name, 0, body);
    }

    JsObject newFunction(String name, int length, Function<List<JsValue>, @Nullable Object> body);

    /** A function that {@link JsObject#unwrap} turns back into its body. */
    JsObject newUnwrappableFunction(String name, int length, Function<List<JsValue>, @Nullable Object> body);

    JsObject newObjectWithoutPrototype();

    JsPromise newPromise();

    /** Awaits a value, as {@code Promise.resolve(value).then(…)} does. */
    void await(JsValue value, Consumer<JsValue> fulfilled, Consumer<JsValue> rejected);

    JsValue parseJson(String text);

    /** As {@code JSON.stringify}; empty where that gives undefined. */
    Optional<String> stringifyJson(JsValue value);

    /** Runs a classic script and returns its completion value, or throws what it threw. */
    JsValue evaluate(ScriptSource source);

    /** Parses a classic script, or throws its SyntaxError. The result runs it, as {@link #evaluate} does. */
    Supplier<JsValue> compile(ScriptSource source);

    /** Compiles an event handler's body, whose variables include the properties of these objects, innermost first. */
    JsObject compileFunction(
            String name, List<String> parameters, ScriptSource body, List<? extends JsConvertible> scopes);

    /** Parses a module without running it, or throws its SyntaxError. */
    JsModule parseModule(ScriptSource source);

    /** Queues work for the end of the running script, or else of the next one. */
    void queueMicrotask(Runnable task);

    /** Queues work that runs no script, for when the running script and its microtasks have ended. */
    void afterMicrotasks(Runnable work);

    /** The same for all realms of one agent. */
    ReactionStack reactions();

    /** Runs Java code as one script, so that microtasks wait until it ends. */
    void runAsScript(Runnable work);

    /**
     * Runs work as one script if the host allows script, and reports what it throws before the
     * microtasks run. The result is empty unless it ran to its end.
     */
    Optional<JsValue> runReporting(Supplier<JsValue> work);

    /** The place of the innermost running page script. */
    Optional<SourcePosition> currentPosition();

    /** Where a script made the value, if it is an Error. */
    Optional<SourcePosition> positionOf(JsValue error);

    /** The wrapper of a platform object, made anew. Only {@link PlatformObject} calls this. */
    JsObject newWrapper(PlatformObject object);

    /** The proxy of a guarded object, made anew. Only {@link OriginGuardedObject} calls this. */
    JsObject newProxy(OriginGuardedObject object);
}
