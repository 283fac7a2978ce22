package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.SystemModule;
import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsModule;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.modules.timers.TimerMethods;
import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Loads each of the scenario's modules at most once in a process, when it is first asked for. */
final class SystemModules {
    private static final String TIMERS = "resource://gre/modules/Timer.sys.mjs";

    private final PrivilegedScope scope;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, JsModule> parsed = new HashMap<>();
    private final Map<String, JsObject> namespaces = new HashMap<>();

    SystemModules(PrivilegedScope scope) {
        this.scope = scope;
        texts.put(TIMERS, "export const {setTimeout, setInterval, clearTimeout, clearInterval} = import.meta.content;");
    }

    void declare(List<SystemModule> modules) {
        modules.forEach(module -> texts.put(module.url(), module.text()));
    }

    /** The module's exports. What its own code throws goes to the console. */
    JsObject load(String url) {
        if (!namespaces.containsKey(url)) {
            Map<String, JsModule> fresh = new HashMap<>();
            JsModule module = parse(url, fresh);
            parsed.putAll(fresh);
            JsModule importer = scope.realm()
                    .parseModule(
                            new ScriptSource("import * as all from 'module'; import.meta.content(all);", "<import>"));
            importer.resolve(importer.requests().get(0), module);
            importer.setContent(scope.realm().newFunction("", given -> namespaces.put(url, (JsObject) given.get(0))));
            if (importer.awaits()) {
                throw JsError.syntax("top level await is not supported in this context");
            }
            importer.run();
        }
        return Optional.ofNullable(namespaces.get(url)).orElseThrow(() -> scope.error("Failed to load " + url));
    }

    private JsModule parse(String url, Map<String, JsModule> fresh) {
        JsModule known = parsed.getOrDefault(url, fresh.get(url));
        if (known != null) {
            return known;
        }
        String text = texts.get(url);
        if (text == null) {
            if (url.matches("(resource|chrome|moz-src):.*") && !url.startsWith(SystemModule.FOLDER)) {
                scope.notSimulated("Firefox's own module " + url);
            }
            throw scope.error("Failed to load " + url);
        }
        JsModule module = scope.realm().parseModule(new ScriptSource(text, url));
        fresh.put(url, module);
        if (url.equals(TIMERS)) {
            module.setContent(timers());
        }
        for (JsModule.Request request : module.requests()) {
            module.resolve(
                    request,
                    parse(
                            Url.of(url)
                                    .resolve(request.specifier())
                                    .map(Url::href)
                                    .orElse(request.specifier()),
                            fresh));
        }
        return module;
    }

    private JsObject timers() {
        JsObject timers = scope.realm().newObject();
        for (String name : List.of("Timeout", "Interval")) {
            scope.define(
                    timers,
                    "set" + name,
                    arguments -> TimerMethods.start(
                            scope,
                            Conversions.toCallback(arguments.value(0)).function(),
                            (int) arguments.value(1).toNumber(),
                            name.equals("Interval"),
                            arguments.values().stream().skip(2).toArray(JsValue[]::new)));
            scope.defineAction(
                    timers,
                    "clear" + name,
                    arguments -> TimerMethods.clearTimeout(
                            scope, Optional.of((int) arguments.value(0).toNumber())));
        }
        return timers;
    }
}
