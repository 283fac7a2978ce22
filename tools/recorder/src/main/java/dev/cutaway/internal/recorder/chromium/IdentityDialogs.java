package dev.cutaway.internal.recorder.chromium;

import dev.cutaway.internal.recorder.devtools.DevTools;
import dev.cutaway.internal.recorder.devtools.DevToolsEvent;

/** Answers FedCM's dialogs. An accepted chooser gives its first account. */
final class IdentityDialogs {
    private IdentityDialogs() {}

    /** Returns whether the dialog was one that asks something. A notice is only closed. */
    static boolean answer(DevTools devTools, DevToolsEvent shown, boolean accept) {
        String type = shown.params().string("dialogType");
        String id = shown.params().string("dialogId");
        if (type.equals("AutoReauthn")) {
            return false;
        }
        if (accept && type.equals("AccountChooser")) {
            devTools.send(shown.session(), "FedCm.selectAccount", "dialogId", id, "accountIndex", 0);
        } else if (accept && type.equals("ConfirmIdpLogin")) {
            devTools.send(
                    shown.session(),
                    "FedCm.clickDialogButton",
                    "dialogId",
                    id,
                    "dialogButton",
                    "ConfirmIdpLoginContinue");
        } else {
            devTools.send(
                    shown.session(), "FedCm.dismissDialog", "dialogId", id, "triggerCooldown", !type.equals("Error"));
        }
        return true;
    }
}
