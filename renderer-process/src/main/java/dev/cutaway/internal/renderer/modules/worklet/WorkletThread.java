package dev.cutaway.internal.renderer.modules.worklet;

import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** The thread of one document's animation worklet, with its two global scopes. Any thread may post to it. */
public final class WorkletThread {
    private static final int SCOPES = 2;

    private final Agent agent;
    private final List<AnimationWorkletGlobalScope> scopes = new ArrayList<>();

    WorkletThread(GlobalScope owner) {
        agent = owner.agent().forWorker("animation worklet");
        for (int i = 0; i < SCOPES; i++) {
            WorkletGlobalScope.Settings settings = WorkletGlobalScope.Settings.from(owner);
            post(() -> scopes.add(new AnimationWorkletGlobalScope(agent, settings)));
        }
    }

    public void post(Runnable task) {
        agent.sequence().post(task);
    }

    /** For the worklet's own thread. The scopes take turns. */
    public AnimationWorkletGlobalScope scope(int turn) {
        return scopes.get(turn % SCOPES);
    }

    /** Runs the module in each scope, and then tells on this thread what went wrong, and which animators all of them have. */
    void addModule(
            Url url, WorkletModules.Texts texts, BiConsumer<Optional<WorkletModules.Failure>, Set<String>> done) {
        post(() -> addFrom(0, url, texts, done));
    }

    private void addFrom(
            int index,
            Url url,
            WorkletModules.Texts texts,
            BiConsumer<Optional<WorkletModules.Failure>, Set<String>> done) {
        scopes.get(index).modules.add(url, texts, failure -> {
            if (failure.isEmpty() && index + 1 < SCOPES) {
                addFrom(index + 1, url, texts, done);
                return;
            }
            Set<String> names = new HashSet<>(scopes.get(0).names());
            scopes.forEach(scope -> names.retainAll(scope.names()));
            done.accept(failure, names);
        });
    }

    void close() {
        post(() -> {
            scopes.forEach(GlobalScope::detach);
            agent.close();
        });
    }
}
