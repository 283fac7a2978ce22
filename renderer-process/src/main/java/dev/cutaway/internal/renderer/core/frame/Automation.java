package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.frame.Attack;
import dev.cutaway.internal.protocol.frame.FrameAutomation;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What a scenario's steps do in a document. */
record Automation(RenderFrame renderFrame) implements FrameAutomation {

    @Override
    public CompletableFuture<List<String>> compromise(Attack attack, Url victim) {
        return renderFrame
                .window()
                .map(window -> new Attacker(window, victim).carryOut(attack))
                .orElse(CompletableFuture.completedFuture(List.of()));
    }

    @Override
    public void evaluate(String script) {
        renderFrame.window().ifPresent(window -> {
            if (window.canRunScript()) {
                window.runEvalStep(script);
            } else {
                window.notSimulated("an eval step in a sandbox without allow-scripts");
            }
        });
    }
}
