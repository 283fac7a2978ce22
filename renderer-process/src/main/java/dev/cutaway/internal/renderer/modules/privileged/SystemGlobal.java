package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.Principal;
import dev.cutaway.internal.protocol.privileged.SystemModule;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.modules.console.ConsoleObject;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The one global of a process that has the system principal, and that all its system modules share. */
final class SystemGlobal {
    /** The process's actors, which may observe a topic without having been made yet. */
    interface Observer {
        void observe(JsValue subject, String topic, JsValue data);
    }

    /** The families of topics that Firefox notifies by itself. */
    private static final Pattern BROWSER_TOPIC = Pattern.compile(
            "(browser|browsing-context|(chrome|content)-(document|page)|(private-)?cookie|document-element|dom-(storage2|window)|http-on"
                    + "|(inner|outer)-window|last-pb|memory|perm|profile|quit|sessionstore|window-global|xpcom)-.+"
                    + "|(ipc|network|nsPref|browser):.+|domwindow(opened|closed)");

    final PrivilegedScope scope;
    final Principals principals;
    final SystemModules modules;
    final ActorClasses actorClasses;
    final JsObject chromeUtils;
    private final Map<String, List<JsObject>> observers = new HashMap<>();

    /** @param side "Parent" or "Child" */
    SystemGlobal(Agent agent, String side, Observer actors) {
        scope = new PrivilegedScope(
                agent,
                new Principal.Browser(),
                Url.of(SystemModule.FOLDER),
                Optional.empty(),
                Set.of(PrivilegedScope.Trait.NO_EVAL));
        principals = new Principals(scope);
        modules = new SystemModules(scope);
        JsObject global = scope.realm().global();
        global.define("console", ConsoleObject.console(scope));
        scope.compartment().expose(List.of("DOMException", "TextDecoder", "TextEncoder", "URL", "URLSearchParams"));
        scope.defineAbsent(global, "", "Cc ChromeWorker Ci Cr Worker fetch structuredClone");
        actorClasses = new ActorClasses(scope, side);
        chromeUtils = scope.defineObject(global, "ChromeUtils");
        scope.define(chromeUtils, "importESModule", arguments -> modules.load(arguments.text(0)));
        scope.defineAbsent(chromeUtils, "ChromeUtils.", "defineESModuleGetters defineLazyGetter generateQI");
        defineUtils(global);
        defineServices(scope.defineObject(global, "Services"), actors);
    }

    private void defineUtils(JsObject global) {
        JsObject utils = scope.defineObject(global, "Cu");
        scope.defineObject(global, "Components").define("utils", utils);
        scope.compartment().defineWaivers(utils);
        scope.compartment().defineWaivers(chromeUtils);
        new ExportHelpers(scope).defineOn(utils);
        new Sandboxes(scope, principals, actorClasses.side.equals("Parent")).defineOn(utils);
        scope.define(
                utils,
                "getObjectPrincipal",
                arguments -> scope.compartment()
                        .ownerOf(arguments.object(0))
                        .map(owner -> principals.toJs(scope.principalOf(owner.host()))));
        scope.defineAbsent(utils, "Cu.", "getGlobalForObject isDeadWrapper nukeSandbox reportError");
    }

    private void defineServices(JsObject services, Observer actors) {
        principals.defineManagerOn(services);
        scope.defineAbsent(services, "Services.", "appinfo console cookies cpmm dirsvc io mm perms ppmm prefs tm wm");
        JsObject service = scope.defineObject(services, "obs");
        scope.defineAction(service, "addObserver", arguments -> {
            warnOfBrowserTopic(scope, arguments.text(1));
            observersOf(arguments.text(1)).add(arguments.object(0));
        });
        scope.defineAction(
                service,
                "removeObserver",
                arguments -> observersOf(arguments.text(1)).remove(arguments.object(0)));
        scope.defineAction(service, "notifyObservers", arguments -> {
            JsValue data = arguments.value(2).isNullish() ? JsNullish.NULL : new JsString(arguments.text(2));
            notifyObservers(arguments.value(0), arguments.text(1), data);
            actors.observe(arguments.value(0), arguments.text(1), data);
        });
    }

    static void warnOfBrowserTopic(PrivilegedScope scope, String topic) {
        if (BROWSER_TOPIC.matcher(topic).matches()) {
            scope.notSimulated("Firefox's own notification " + topic);
        }
    }

    private List<JsObject> observersOf(String topic) {
        return observers.computeIfAbsent(topic, unused -> new ArrayList<>());
    }

    /** The newest observer hears first. */
    private void notifyObservers(JsValue subject, String topic, JsValue data) {
        List<JsObject> all = List.copyOf(observersOf(topic));
        for (int i = all.size() - 1; i >= 0; i--) {
            JsObject observer = all.get(i);
            scope.realm()
                    .runReporting(() -> observer.isCallable()
                            ? observer.call(null, subject, topic, data)
                            : observer.invoke("observe", subject, topic, data));
        }
    }
}
