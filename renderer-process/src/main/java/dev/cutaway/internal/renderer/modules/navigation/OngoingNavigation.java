package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.renderer.bindings.Callback;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.core.events.ErrorEvent;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.frame.NavigationAttempt;
import dev.cutaway.internal.renderer.core.frame.NavigationCommands;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One navigation, from its <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#inner-navigate-event-firing-algorithm">{@code navigate} event</a> to {@code navigatesuccess} or {@code navigateerror}. */
final class OngoingNavigation {
    private final Window window;
    private final NavigationCommands commands;
    private final NavigationDriver driver;
    private final Optional<MethodTracker> tracker;
    private final Interception interception;
    private final NavigateEvent event;
    private NavigationAttempt attempt;
    private Optional<NavigationTransition> transition = Optional.empty();
    private boolean committed;
    private boolean over;

    OngoingNavigation(
            Window window,
            NavigationDriver driver,
            NavigationAttempt attempt,
            NavigationDestination destination,
            Optional<MethodTracker> tracker) {
        this.window = window;
        this.commands = new NavigationCommands(window);
        this.driver = driver;
        this.attempt = attempt;
        this.tracker = tracker;
        interception = new Interception(window);
        event = new NavigateEvent(window, this, destination, tracker.flatMap(MethodTracker::info));
    }

    NavigationAttempt attempt() {
        return attempt;
    }

    Interception interception() {
        return interception;
    }

    /** The state that the page has given the navigation. */
    Optional<byte[]> state() {
        return event.destination().state();
    }

    /** Whether a fragment navigation keeps the state of the entry that it leaves. */
    boolean inheritsState() {
        return tracker.isEmpty() && interception.state() == Interception.State.NONE;
    }

    boolean isDetached() {
        return window.isDetached();
    }

    boolean isOver() {
        return over;
    }

    /** Whether the browser has it, and is fetching another document. */
    boolean isLeavingDocument() {
        return attempt.kind() == NavigationAttempt.Kind.CROSS_DOCUMENT
                && !event.isBeingDispatched()
                && interception.state() == Interception.State.NONE;
    }

    /** Fires the event, and returns whether the navigation goes on as it would without listeners. */
    boolean announce() {
        driver.navigation().dispatch(event);
        if (over) {
            return false;
        }
        if (event.defaultPrevented()) {
            commands.trace(new Cancelled(window.url(), attempt.url()));
            if (attempt.traversal().isPresent()) {
                commands.consumeHistoryActivation();
            }
            abort();
            return false;
        }
        if (interception.state() == Interception.State.NONE) {
            return true;
        }
        commands.trace(new Intercepted(window.url(), attempt.url()));
        transition = Optional.of(driver.beginTransition(attempt.history(), event.destination()));
        if (interception.precommitHandlers().isEmpty()) {
            commit();
        } else {
            NavigationPrecommitController controller = new NavigationPrecommitController(window, this);
            window.realm()
                    .runAsScript(() -> waitForAll(run(interception.precommitHandlers(), controller), this::commit));
        }
        return false;
    }

    void checkUncommitted() {
        if (event.checked().committed) {
            throw DomException.invalidState("The navigation has committed.");
        }
    }

    void redirect(NavigationAttempt redirected, Optional<byte[]> state, Optional<JsValue> info) {
        attempt = redirected;
        event.destination().redirect(redirected.url(), state);
        event.redirect(redirected.history(), info);
    }

    /** As in Chromium, a fragment navigation that {@code navigate()} began has no {@code popstate} if it is intercepted. */
    private void commit() {
        interception.didCommit();
        commands.commitInPlace(
                attempt,
                attempt.kind() == NavigationAttempt.Kind.WITHIN_DOCUMENT
                        && (tracker.isEmpty() || attempt.traversal().isPresent()));
    }

    void didCommit(NavigationHistoryEntry entry) {
        committed = true;
        tracker.ifPresent(method -> method.didCommit(entry));
        transition.ifPresent(own -> own.committed().resolve(JsNullish.UNDEFINED));
    }

    List<JsValue> runHandlers() {
        return run(interception.handlers());
    }

    void finishAfter(List<JsValue> promises) {
        waitForAll(promises, this::succeed);
    }

    private List<JsValue> run(List<Callback> handlers, Object... arguments) {
        List<JsValue> promises = new ArrayList<>();
        for (Callback handler : List.copyOf(handlers)) {
            if (handler.function().realm().host().canRunScript()) {
                try {
                    promises.add(handler.function().call(JsNullish.UNDEFINED, arguments));
                } catch (ScriptException thrown) {
                    promises.add(JsPromise.rejected(window.realm(), thrown).toJs(window.realm()));
                }
            }
        }
        return promises;
    }

    // https://webidl.spec.whatwg.org/#wait-for-all
    private void waitForAll(List<JsValue> promises, Runnable then) {
        List<JsValue> awaited = promises.isEmpty() ? List.of(JsNullish.UNDEFINED) : promises;
        List<JsValue> results = new ArrayList<>();
        for (JsValue promise : awaited) {
            window.realm()
                    .await(
                            promise,
                            result -> {
                                results.add(result);
                                if (results.size() == awaited.size() && !over && !isDetached()) {
                                    then.run();
                                }
                            },
                            error -> {
                                if (!over && !isDetached()) {
                                    over = true;
                                    interception.finish(attempt, false);
                                    fail(error);
                                }
                            });
        }
    }

    private void succeed() {
        over = true;
        interception.finish(attempt, true);
        tracker.ifPresent(MethodTracker::didFinish);
        driver.navigation().fire("navigatesuccess");
        transition.ifPresent(own -> {
            own.finished().resolve(JsNullish.UNDEFINED);
            driver.endTransition(own);
        });
    }

    // https://html.spec.whatwg.org/multipage/nav-history-apis.html#abort-the-ongoing-navigation
    void abort() {
        over = true;
        if (event.isBeingDispatched()) {
            event.preventDefault();
        }
        fail(DomException.abort("Navigation was aborted").toJs(window.realm()));
    }

    private void fail(JsValue error) {
        if (!committed) {
            commands.giveUp(attempt);
        }
        Realm realm = window.realm();
        realm.runAsScript(() -> {
            event.signal().abort(error);
            tracker.ifPresent(method -> method.didFail(error));
            SourcePosition position = realm.positionOf(error)
                    .or(window::scriptPosition)
                    .orElse(new SourcePosition(window.url().href(), 0, 0));
            driver.navigation()
                    .dispatch(new ErrorEvent(
                            "navigateerror",
                            EventInit.PLAIN,
                            "Uncaught " + new ThrownValue(error).description(),
                            position,
                            error));
            transition.ifPresent(own -> {
                own.committed().reject(error);
                own.finished().reject(error);
                driver.endTransition(own);
            });
        });
    }

    record Cancelled(Url page, Url url) implements Reason {
        @Override
        public String why() {
            return "a navigate listener of %s called preventDefault(), so the navigation to %s does not happen"
                    .formatted(page, url);
        }
    }

    record Intercepted(Url page, Url url) implements Reason {
        @Override
        public String why() {
            return "a navigate listener of %s called intercept(), so the document stays and %s is not requested"
                    .formatted(page, url);
        }
    }
}
