package dev.cutaway.internal.renderer.core.frame.policy;

import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.url.Url;

/**
 * A sandbox has stopped something.
 *
 * @param action what the document tried, such as "show a dialog"
 */
public record SandboxForbids(Url document, String action, SandboxFlags.Flag flag, boolean inheritedFromOpener)
        implements Blocked {
    @Override
    public String why() {
        String sandbox =
                inheritedFromOpener ? "has inherited the sandbox of the frame that opened its tab" : "is sandboxed";
        return flag.keyword().isEmpty()
                ? "%s %s, so it may not %s".formatted(document, sandbox, action)
                : "%s %s, without %s, so it may not %s".formatted(document, sandbox, flag.keyword(), action);
    }

    @Override
    public String symptom() {
        return "%s cannot %s".formatted(document, action);
    }

    @Override
    public String fix() {
        if (inheritedFromOpener) {
            return "Add allow-popups-to-escape-sandbox to the iframe that opens the tab.";
        }
        return flag.keyword().isEmpty()
                ? "Post a message to the parent, and let it navigate."
                : "Add %s to the sandbox.".formatted(flag.keyword());
    }
}
