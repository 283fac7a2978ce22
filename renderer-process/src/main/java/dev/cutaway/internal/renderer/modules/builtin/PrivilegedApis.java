package dev.cutaway.internal.renderer.modules.builtin;

import dev.cutaway.internal.protocol.builtin.AboutPages;
import dev.cutaway.internal.protocol.builtin.AboutPagesIpc;
import dev.cutaway.internal.protocol.builtin.AddonManager;
import dev.cutaway.internal.protocol.builtin.AddonManagerIpc;
import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.builtin.ProcessInternals;
import dev.cutaway.internal.protocol.builtin.ProcessInternalsIpc;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.core.frame.Window;
import java.util.Optional;

/** Gives a privileged page's scripts their way to its interface. */
public final class PrivilegedApis {
    private PrivilegedApis() {}

    public static void install(Window window, Privilege privilege) {
        switch (privilege) {
            case INTERNALS -> processInternals(new Namespace(window));
            case ABOUT_PAGES -> aboutPages(new Namespace(window));
            case ADDONS -> addonManager(new Namespace(window));
            case EXTENSION -> ExtensionApi.install(window);
            case FILES -> {}
        }
    }

    private static void processInternals(Namespace api) {
        ProcessInternals browser = api.connect(ProcessInternalsIpc.TYPE);
        api.asking(
                        "list",
                        unused -> browser.list(),
                        rows -> api.array(
                                rows,
                                row -> api.object(
                                        "name",
                                        row.name(),
                                        "pid",
                                        (double) row.pid(),
                                        "kind",
                                        row.kind(),
                                        "canEnd",
                                        row.canEnd(),
                                        "documents",
                                        api.array(
                                                row.documents(),
                                                each -> api.object(
                                                        "tab",
                                                        each.tab(),
                                                        "url",
                                                        each.url().href(),
                                                        "state",
                                                        each.state(),
                                                        "siteInstance",
                                                        each.siteInstance())))))
                .asking("end", process -> browser.end(process.toText()), gone -> JsNullish.UNDEFINED)
                .exposeAs("processInternals");
    }

    private static void aboutPages(Namespace api) {
        AboutPages browser = api.connect(AboutPagesIpc.TYPE);
        api.asking(
                        "state",
                        unused -> browser.state(),
                        state -> api.object(
                                "isPrivate", state.isPrivate(), "topSites", api.array(state.topSites(), site -> site)))
                .exposeAs("aboutPages");
    }

    private static void addonManager(Namespace api) {
        AddonManager browser = api.connect(AddonManagerIpc.TYPE);
        api.asking(
                        "getAddonByID",
                        id -> {
                            String wanted = id.toText();
                            return browser.installed()
                                    .thenApply(ids -> Optional.of(wanted).filter(ids::contains));
                        },
                        found -> found.<Object>map(id ->
                                        api.object("id", id, "type", "extension", "isEnabled", true, "isActive", true))
                                .orElse(JsNullish.NULL))
                .lacking("navigator.mozAddonManager", "createInstall");
        ((JsObject) api.window().realm().global().get("navigator")).define("mozAddonManager", api.members());
    }
}
