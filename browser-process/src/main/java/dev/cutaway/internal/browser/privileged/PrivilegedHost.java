package dev.cutaway.internal.browser.privileged;

import dev.cutaway.internal.browser.extensions.Extension;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.builtin.Privilege;
import dev.cutaway.internal.protocol.privileged.ContentScript;
import dev.cutaway.internal.protocol.privileged.PrivilegedInit;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Gives each document the privileged script that is meant for it. */
public final class PrivilegedHost {
    private final Environment environment;
    private final List<Extension> extensions;
    private final Optional<ActorRouter> router;

    /** @param router empty unless the scenario has script with the system principal */
    public PrivilegedHost(Environment environment, List<Extension> extensions, Optional<ActorRouter> router) {
        this.environment = environment;
        this.extensions = extensions;
        this.router = router;
    }

    public Optional<ActorRouter> router() {
        return router;
    }

    public Optional<PrivilegedInit> initFor(RenderFrameHost host) {
        List<ContentScript> scripts = new ArrayList<>();
        if (!host.document().isErrorPage()) {
            extensions.forEach(extension -> scripts.addAll(scriptsOf(extension, host)));
        }
        return scripts.isEmpty() && router.isEmpty()
                ? Optional.empty()
                : Optional.of(new PrivilegedInit(scripts, router.map(actors -> actors.connect(host))));
    }

    private List<ContentScript> scriptsOf(Extension extension, RenderFrameHost host) {
        List<ContentScript> chosen = new ArrayList<>();
        for (Extension.ContentScript script : extension.contentScripts()) {
            if (script.runsIn(host.url(), true)) {
                Optional<String> obstacle = obstacleTo(script, host);
                environment
                        .tracer()
                        .decision(
                                "ContentScript",
                                new Injection(extension.id(), script.js(), host.url(), obstacle),
                                host.frame().describe());
                script.js().stream()
                        .filter(path -> obstacle.isEmpty())
                        .forEach(path -> chosen.add(new ContentScript(
                                extension.origin(),
                                path,
                                Objects.requireNonNull(extension.files().get(path)),
                                ContentScript.RunAt.valueOf(script.runAt().name()))));
            }
        }
        return chosen;
    }

    private static Optional<String> obstacleTo(Extension.ContentScript script, RenderFrameHost host) {
        if (host.userContext().isPrivate()) {
            return Optional.of("is in a private window, where no extension runs");
        }
        if (host.process().privilegeOf(host.origin()).equals(Optional.of(Privilege.ADDONS))) {
            return Optional.of("can manage add-ons, so Firefox lets no extension in");
        }
        return script.runsIn(host.url(), host.frame().isMainFrame())
                ? Optional.empty()
                : Optional.of("is in a subframe, and the script has no all_frames");
    }

    record Injection(String extension, List<String> files, Url document, Optional<String> obstacle) implements Reason {
        @Override
        public String why() {
            return "%s matches a content script of %s, %s"
                    .formatted(
                            document,
                            extension,
                            obstacle.map(cause -> "but " + cause)
                                    .orElse("so its own process runs " + String.join(" and ", files)));
        }
    }
}
