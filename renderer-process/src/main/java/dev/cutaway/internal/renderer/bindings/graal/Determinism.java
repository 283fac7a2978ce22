package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.js.runtime.JSArguments;
import com.oracle.truffle.js.runtime.JSRuntime;
import com.oracle.truffle.js.runtime.builtins.JSFunctionObject;
import com.oracle.truffle.js.runtime.objects.JSAttributes;
import com.oracle.truffle.js.runtime.objects.JSDynamicObject;
import com.oracle.truffle.js.runtime.objects.JSObject;
import com.oracle.truffle.js.runtime.objects.JSObjectUtil;
import com.oracle.truffle.js.runtime.objects.Undefined;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import java.util.List;

/** Gives {@code Date} and {@code Intl} the simulated clock, and {@code Math.random} the seed. */
final class Determinism {
    private static final int DATE_PARAMETERS = 7;

    private Determinism() {}

    static void install(GraalRealm realm) {
        ScriptHost host = realm.host();
        Properties.hidden(
                realm.intrinsics().get("Math"),
                "random",
                HostFunctions.create(realm, "random", 0, call -> host.random().nextDouble()));

        JSDynamicObject original = realm.intrinsics().get("Date");
        JSFunctionObject date = HostFunctions.constructor(
                realm, "Date", DATE_PARAMETERS, realm.js().getDatePrototype(), call -> {
                    boolean isNow = call.newTarget() == null || call.arguments().length == 0;
                    Object instance =
                            JSRuntime.construct(original, isNow ? new Object[] {now(host)} : call.arguments());
                    return call.newTarget() == null ? JSRuntime.toString(instance) : instance;
                });
        Properties.hidden(date, "now", HostFunctions.create(realm, "now", 0, call -> now(host)));
        for (String name : List.of("parse", "UTC")) {
            Properties.hidden(date, name, JSObject.get(original, Values.key(name)));
        }
        Properties.hidden(realm.js().getDatePrototype(), "constructor", date);
        Properties.hidden(realm.js().getGlobalObject(), "Date", date);
        installFormats(realm, realm.js().getDateTimeFormatPrototype());
    }

    private static void installFormats(GraalRealm realm, JSDynamicObject prototype) {
        Properties.hidden(
                prototype, "formatToParts", nowByDefault(realm, JSObject.get(prototype, Values.key("formatToParts"))));
        Object getter = JSObject.getOwnProperty(prototype, Values.key("format")).getGet();
        JSFunctionObject replacement = HostFunctions.create(
                realm,
                "format",
                0,
                call -> nowByDefault(realm, JSRuntime.call(getter, call.self(), JSArguments.EMPTY_ARGUMENTS_ARRAY)));
        JSObjectUtil.defineAccessorProperty(
                realm.context(),
                prototype,
                Values.key("format"),
                replacement,
                Undefined.instance,
                JSAttributes.configurableNotEnumerable());
    }

    private static JSFunctionObject nowByDefault(GraalRealm realm, Object format) {
        return HostFunctions.create(
                realm,
                "",
                1,
                call -> JSRuntime.call(
                        format,
                        call.self(),
                        realm.wrap(call.argument(0)).isUndefined()
                                ? new Object[] {now(realm.host())}
                                : call.arguments()));
    }

    private static double now(ScriptHost host) {
        return Math.floor(host.epochMillis());
    }
}
