package dev.cutaway.internal.renderer.modules.console;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsNumber;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.text.Ascii;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * {@code console}. A line is its arguments as strings, as in Chromium's log. It is a namespace, so its methods need
 * no {@code this}.
 */
@PartialInterface(GlobalScope.class)
public final class ConsoleObject {
    private static final String DEFAULT_LABEL = "default";

    private final GlobalScope scope;
    private final JsObject namespace;
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Double> timers = new HashMap<>();

    private ConsoleObject(GlobalScope scope) {
        this.scope = scope;
        namespace = scope.realm().newObject();
        printers("log", "log dir dirxml table trace group groupCollapsed");
        printers("debug", "debug");
        printers("info", "info");
        printers("warning", "warn");
        printers("error", "error");
        // Lines are not nested, and the trace forgets nothing.
        method("groupEnd", arguments -> {});
        method("clear", arguments -> {});
        // These only mark the recordings of developer tools.
        Ascii.words("profile profileEnd timeStamp").forEach(name -> method(name, arguments -> {}));
        namespace.define("createTask", scope.realm().newFunction("createTask", arguments -> newTask()));
        namespace.define(
                "context", scope.realm().newFunction("context", arguments -> new ConsoleObject(scope).namespace));
        method("assert", this::check);
        labelled("count", label -> print("log", label + ": " + counts.merge(label, 1, Integer::sum)));
        labelled("countReset", counts::remove);
        labelled("time", label -> timers.putIfAbsent(label, scope.now()));
        labelled("timeLog", label -> printTime(label, timers.get(label)));
        labelled("timeEnd", label -> printTime(label, timers.remove(label)));
    }

    @Getter
    public static JsObject console(GlobalScope scope) {
        return scope.supplements().get(ConsoleObject.class, () -> new ConsoleObject(scope)).namespace;
    }

    private JsObject newTask() {
        JsObject task = scope.realm().newObject();
        task.define(
                "run",
                scope.realm()
                        .newFunction(
                                "run",
                                arguments -> Conversions.toCallback(
                                                arguments.isEmpty() ? JsNullish.UNDEFINED : arguments.get(0))
                                        .function()
                                        .call(JsNullish.UNDEFINED)));
        return task;
    }

    private void method(String name, Consumer<List<JsValue>> body) {
        namespace.define(name, scope.realm().newFunction(name, arguments -> {
            body.accept(arguments);
            return JsNullish.UNDEFINED;
        }));
    }

    private void printers(String level, String names) {
        Ascii.words(names)
                .forEach(name -> method(name, arguments -> {
                    if (!arguments.isEmpty()) {
                        print(level, ConsoleFormat.line(arguments));
                    }
                }));
    }

    private void labelled(String name, Consumer<String> body) {
        method(
                name,
                arguments -> body.accept(
                        arguments.isEmpty() ? DEFAULT_LABEL : arguments.get(0).toText()));
    }

    private void check(List<JsValue> arguments) {
        if (arguments.isEmpty() || !arguments.get(0).toBoolean()) {
            print(
                    "error",
                    arguments.size() < 2
                            ? "console.assert"
                            : ConsoleFormat.line(arguments.subList(1, arguments.size())));
        }
    }

    private void printTime(String label, @Nullable Double start) {
        if (start == null) {
            print("warning", "Timer '" + label + "' does not exist");
        } else {
            print("log", label + ": " + new JsNumber(scope.now() - start).toText() + " ms");
        }
    }

    private void print(String level, String text) {
        scope.console().print(level, text, scope.scriptPosition());
    }
}
