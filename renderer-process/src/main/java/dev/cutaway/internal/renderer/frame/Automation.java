package dev.cutaway.internal.renderer.frame;

import dev.cutaway.internal.protocol.frame.FrameAutomation;
import dev.cutaway.internal.renderer.script.ScriptSource;

/** What a scenario's steps do in a document. */
record Automation(RenderFrame host) implements FrameAutomation {

    @Override
    public void evaluate(String script) {
        host.window().ifPresent(window -> {
            if (window.canRunScript()) {
                window.runScript(new ScriptSource(script, "eval step"));
            } else {
                window.notSimulated("an eval step in a sandbox without allow-scripts");
            }
        });
    }
}
