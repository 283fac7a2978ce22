package dev.cutaway.internal.simulator.steps;

import dev.cutaway.formats.Step;
import dev.cutaway.internal.browser.frame.FrameTreeNode;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.protocol.frame.Attack;
import dev.cutaway.internal.simulation.ProcessExit;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;

/** Has a frame's renderer carry out an attack, and reports afterwards what came of it. */
record Compromise() implements StepAction {
    private static final Url NOBODY = Url.of("https://victim.test/");

    @Override
    public void perform(Step step, StepContext context) {
        Attack attack = Attack.valueOf(step.text().toUpperCase(Locale.ROOT).replace('-', '_'));
        context.actOnDocument(step, document -> {
            Url victim =
                    step.json().optionalString("victim").map(Url::of).orElseGet(() -> anotherSite(document, context));
            String process = document.process().name();
            String lock = document.process().lock().map(ProcessLock::toString).orElse("");
            CompletableFuture<ProcessExit> exit = new CompletableFuture<>();
            context.processes().running(process).orElseThrow().onExit(exit::complete);
            CompletableFuture<List<String>> loot =
                    document.connection().automation().compromise(attack, victim);
            context.checkAtRest(() -> context.act(() -> {
                boolean answered = loot.isDone() && !loot.isCompletedExceptionally();
                List<String> taken = answered ? loot.join() : List.of();
                AttackOutcome.Result result;
                if (exit.getNow(ProcessExit.EXITED) == ProcessExit.KILLED) {
                    result = AttackOutcome.Result.KILLED;
                } else {
                    result = answered && tookEffect(attack, victim, taken, document.frame())
                            ? AttackOutcome.Result.SUCCEEDED
                            : AttackOutcome.Result.FAILED;
                }
                context.tracer()
                        .decision("AttackOutcome", new AttackOutcome(attack, process, lock, victim, result, taken));
            }));
        });
    }

    /** A lie that cost the renderer nothing was believed. Where the effect can be seen, it is looked for too. */
    private static boolean tookEffect(Attack attack, Url victim, List<String> loot, FrameTreeNode frame) {
        return switch (attack) {
            case COMMIT_URL -> frame.current().url().equals(victim);
            case COMMIT_ORIGIN -> frame.current().origin().isSameOrigin(victim);
            case READ_MEMORY -> loot.stream().anyMatch(site -> site.startsWith(victim.site() + " "));
            case READ_COOKIES, READ_STORAGE, FAKE_MESSAGE_SOURCE, FAKE_INITIATOR, BIND_PRIVILEGED -> true;
            case BIND_INTERFACE, FAKE_ACTOR, MALFORMED_MESSAGE -> false;
        };
    }

    private static Url anotherSite(RenderFrameHost attacker, StepContext context) {
        return context.browser().frames().tabs().stream()
                .flatMap(tab -> tab.documents().stream())
                .map(RenderFrameHost::url)
                .filter(url -> url.isHttp() && !url.site().equals(attacker.url().site()))
                .findFirst()
                .orElse(NOBODY);
    }
}
