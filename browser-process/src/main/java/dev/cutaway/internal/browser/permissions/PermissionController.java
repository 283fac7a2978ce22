package dev.cutaway.internal.browser.permissions;

import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.Environment;
import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.protocol.permissions.Permission;
import dev.cutaway.internal.protocol.permissions.PermissionObserver;
import dev.cutaway.internal.protocol.permissions.PermissionService;
import dev.cutaway.internal.protocol.permissions.PermissionState;
import dev.cutaway.internal.trace.Finding;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Says what a document or worker may do, and asks the user where that is open. */
public record PermissionController(Environment environment, PermissionStore store, SimulatedUser user) {
    static final String DECISION = "Permission";

    PermissionVerdict verdict(Asker asker, Permission permission) {
        PermissionStore.Key key = asker.keyFor(permission);
        return PermissionVerdict.of(asker, permission, store.decisionOn(key), store.isEmbargoed(key));
    }

    /** https://w3c.github.io/permissions/#requesting-more-permission. A dismissed prompt leaves {@code PROMPT}. */
    public PermissionState request(Asker asker, Permission permission) {
        PermissionVerdict verdict = verdict(asker, permission);
        if (verdict.state() == PermissionState.PROMPT
                && asker.document().filter(RenderFrameHost::isActive).isPresent()) {
            PermissionStore.Key key = asker.keyFor(permission);
            SimulatedUser.Answer answer = user.prompt(asker, key);
            store.record(key, answer);
            verdict = answer == SimulatedUser.Answer.DISMISS
                    ? new PermissionVerdict(
                            PermissionState.PROMPT,
                            new PermissionVerdict.UserRefused(
                                    key.holder(), permission, PermissionVerdict.UserRefused.How.DISMISSED))
                    : verdict(asker, permission);
        }
        explain(asker, verdict.reason());
        return verdict.state();
    }

    /** For a script that only asks. It may never try what it is told is denied, so that is explained too. */
    public PermissionState peek(Asker asker, Permission permission) {
        PermissionState state = shownTo(asker, permission);
        if (state == PermissionState.DENIED) {
            Reason reason = verdict(asker, permission).reason();
            explain(
                    asker,
                    reason instanceof Blocked problem
                            ? new ToldDenied(problem.kind(), problem.why(), problem.symptom(), problem.fix())
                            : reason);
        }
        return state;
    }

    record ToldDenied(String kind, String cause, String symptom, String fix) implements Finding {
        @Override
        public String why() {
            return "a script reads the state \"denied\": " + cause;
        }

        @Override
        public Level level() {
            return Level.NOTE;
        }
    }

    void explain(Asker asker, Reason reason) {
        environment.tracer().decision(DECISION, reason, asker.describe());
    }

    public void bind(Asker asker, PendingReceiver<PermissionService> receiver) {
        receiver.bindSelfOwned(environment.sequence(), new Queries(this, asker));
    }

    /** A refusal of storage access is not revealed, so that a site cannot punish it. */
    private PermissionState shownTo(Asker asker, Permission permission) {
        PermissionState state = verdict(asker, permission).state();
        if (permission != Permission.STORAGE_ACCESS) {
            return state;
        }
        boolean granted = state == PermissionState.GRANTED
                || (state == PermissionState.PROMPT && asker.origin().isSameSite(asker.top()));
        return granted ? PermissionState.GRANTED : PermissionState.PROMPT;
    }

    private static final class Queries implements PermissionService {
        private final PermissionController controller;
        private final Asker asker;
        private final Map<Permission, PermissionState> told = new EnumMap<>(Permission.class);
        private final Subscription<PermissionObserver> subscription = new Subscription<>();

        Queries(PermissionController controller, Asker asker) {
            this.controller = controller;
            this.asker = asker;
        }

        @Override
        public CompletableFuture<PermissionState> query(Permission permission) {
            PermissionState state = controller.peek(asker, permission);
            told.put(permission, state);
            return CompletableFuture.completedFuture(state);
        }

        @Override
        public void observe(PendingRemote<PermissionObserver> pending) {
            subscription.replace(
                    pending.bind(controller.environment.sequence()), controller.store::onChange, this::tellChanges);
        }

        private void tellChanges(PermissionObserver observer) {
            told.replaceAll((permission, before) -> {
                PermissionState now = controller.shownTo(asker, permission);
                if (now != before) {
                    observer.didChange(permission, now);
                }
                return now;
            });
        }
    }
}
