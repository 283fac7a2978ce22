package dev.cutaway.internal.renderer.modules.builtin;

import dev.cutaway.internal.protocol.builtin.ExtensionTabs;
import dev.cutaway.internal.protocol.builtin.ExtensionTabsIpc;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.web.url.Url;
import java.util.function.Predicate;

/** The {@code chrome} object of an extension's page, which Firefox also calls {@code browser}. */
final class ExtensionApi {
    private ExtensionApi() {}

    static void install(Window window) {
        Url root = Url.of(window.origin() + "/");
        Namespace runtime = new Namespace(window)
                .with("id", root.host())
                .function(
                        "getURL",
                        arguments ->
                                root + Namespace.argument(arguments, 0).toText().replaceFirst("^/", ""))
                .lacking("runtime", "sendMessage", "connect", "getManifest", "openOptionsPage");
        Namespace api = new Namespace(window)
                .with("runtime", runtime.members())
                .with("tabs", tabs(window).members());
        api.exposeAs("chrome");
        api.exposeAs("browser");
    }

    private static Namespace tabs(Window window) {
        Namespace tabs = new Namespace(window);
        ExtensionTabs browser = tabs.connect(ExtensionTabsIpc.TYPE);
        return tabs.asking(
                        "query",
                        filter -> {
                            Predicate<ExtensionTabs.Tab> wanted = wanted(window, filter);
                            return browser.query()
                                    .thenApply(
                                            all -> all.stream().filter(wanted).toList());
                        },
                        found -> tabs.array(
                                found,
                                tab -> tabs.object(
                                        "id", tab.id(), "url", tab.url().href(), "active", tab.active())))
                .lacking("tabs", "create", "get", "update", "remove", "sendMessage");
    }

    private static Predicate<ExtensionTabs.Tab> wanted(Window window, JsValue filter) {
        if (!(filter instanceof JsObject conditions)) {
            throw JsError.type("tabs.query takes an object.");
        }
        conditions.keys().stream()
                .filter(key -> !key.equals("active"))
                .forEach(key -> window.notSimulated("the condition " + key + " of tabs.query"));
        JsValue active = conditions.get("active");
        return tab -> active.isNullish() || active.toBoolean() == tab.active();
    }
}
