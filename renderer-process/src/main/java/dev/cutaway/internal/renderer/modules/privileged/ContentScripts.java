package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.privileged.ContentScript;
import dev.cutaway.internal.protocol.privileged.Principal;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.html.DocumentLoad;
import dev.cutaway.internal.renderer.modules.console.ConsoleObject;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Runs one document's content scripts. Each extension has one global there, with an expanded principal. */
final class ContentScripts {
    private final Window window;
    private final List<ContentScript> waiting;
    private final Map<Origin, PrivilegedScope> scopes = new HashMap<>();

    private ContentScripts(Window window, List<ContentScript> scripts) {
        this.window = window;
        waiting = new ArrayList<>(scripts);
    }

    static void schedule(Window window, List<ContentScript> scripts) {
        ContentScripts all = new ContentScripts(window, scripts);
        DocumentLoad load = DocumentLoad.of(window.document());
        load.onRootElement(() -> all.runUpTo(ContentScript.RunAt.DOCUMENT_START));
        load.onParsed(() -> {
            all.runUpTo(ContentScript.RunAt.DOCUMENT_END);
            window.post(() -> all.runUpTo(ContentScript.RunAt.DOCUMENT_IDLE));
        });
    }

    private void runUpTo(ContentScript.RunAt stage) {
        List<ContentScript> due = waiting.stream()
                .filter(script -> script.runAt().compareTo(stage) <= 0)
                .sorted(Comparator.comparing(ContentScript::runAt))
                .toList();
        waiting.removeAll(due);
        for (ContentScript script : due) {
            if (!window.isDetached()) {
                scopes.computeIfAbsent(script.extension(), this::newScope)
                        .runScript(new ScriptSource(script.text(), script.url()));
            }
        }
    }

    private PrivilegedScope newScope(Origin extension) {
        Principal both = new Principal.Expanded(List.of(Principal.of(window.origin()), Principal.of(extension)));
        JsObject page = (JsObject) window.toJs(window.realm());
        PrivilegedScope scope =
                new PrivilegedScope(window.agent(), both, Url.of(extension + "/"), Optional.of(window), Set.of());
        JsObject global = scope.realm().global();
        JsObject console = ConsoleObject.console(scope);
        global.define("console", console);
        scope.compartment().defineExpando(page, "console", console);
        new ExportHelpers(scope).defineOn(global);
        defineUnwrapper(scope, global);
        JsObject browser = scope.defineObject(global, "browser");
        global.define("chrome", browser);
        JsObject runtime = scope.defineObject(browser, "runtime");
        runtime.define("id", extension.host());
        scope.define(
                runtime,
                "getURL",
                arguments -> extension + "/" + arguments.text(0).replaceFirst("^/", ""));
        scope.defineAbsent(runtime, "browser.runtime.", "connect getManifest onConnect onMessage sendMessage");
        scope.defineAbsent(browser, "browser.", "extension i18n storage");
        scope.compartment().inheritFrom(page);
        return scope;
    }

    /** A content script has no {@code Cu}, and undoes a waiver with {@code XPCNativeWrapper}. */
    private static void defineUnwrapper(PrivilegedScope scope, JsObject global) {
        JsObject waivers = scope.realm().newObject();
        scope.compartment().defineWaivers(waivers);
        JsObject unwaive = (JsObject) waivers.get("unwaiveXrays");
        unwaive.define("unwrap", waivers.get("waiveXrays"));
        global.define("XPCNativeWrapper", unwaive);
    }
}
