package dev.cutaway.internal.renderer.modules.view;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.rendering.style.ScriptedEffect;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** <a href="https://drafts.csswg.org/web-animations-1/#the-animation-interface">An animation</a> that plays forwards once it is made. */
@WebInterface(value = "Animation", handlers = "finish cancel")
public final class Animation extends EventTarget {
    /** Longer than any run. */
    private static final double LONGEST_WAIT_MILLIS = 1e9;

    private final Element target;
    private final GlobalScope scope;
    private final JsPromise finished;
    private final double started;
    private ScriptedEffect effect;
    private String playState = "running";
    private final double endTime;

    Animation(Element target, ScriptedEffect effect) {
        this.target = target;
        this.effect = effect;
        this.scope = target.document().scope();
        this.finished = scope.realm().newPromise();
        this.started = now(scope);
        this.endTime = Math.max(0, effect.timing().end() - started);
        finished.markHandled();
        FrameView.of(target.document()).ifPresent(view -> view.play(target, effect));
        if (endTime < LONGEST_WAIT_MILLIS) {
            scope.postDelayed(Duration.ofNanos((long) Math.ceil(endTime * 1e6)), this::didEnd);
        }
    }

    /** On the clock that style and the compositor share. */
    static double now(GlobalScope scope) {
        return scope.sequence().clock().elapsed().toNanos() / 1e6;
    }

    @Getter
    String playState() {
        return playState;
    }

    @Getter
    @Nullable
    Double currentTime() {
        return switch (playState) {
            case "running" -> Double.valueOf(now(scope) - started);
            case "finished" -> Double.valueOf(endTime);
            default -> null;
        };
    }

    @Getter
    JsPromise finished() {
        return finished;
    }

    @Getter
    JsPromise ready() {
        return JsPromise.resolved(scope.realm(), this);
    }

    @Operation
    void cancel() {
        if (!playState.equals("idle")) {
            playState = "idle";
            stop();
            finished.reject(DomException.abort("The user aborted a request."));
            scope.post(() -> dispatch(new Event("cancel", EventInit.PLAIN)));
        }
    }

    @Operation
    void finish() {
        if (Double.isInfinite(endTime)) {
            throw DomException.invalidState("Cannot finish Animation with an infinite target effect end.");
        }
        if (playState.equals("running")) {
            stop();
            effect = effect.endingAt(now(scope));
            FrameView.of(target.document()).ifPresent(view -> view.play(target, effect));
            didEnd();
        }
    }

    private void didEnd() {
        if (playState.equals("running")) {
            playState = "finished";
            if (Double.isNaN(effect.timing().progressAt(Double.POSITIVE_INFINITY))) {
                stop();
            }
            finished.resolve(this);
            scope.post(() -> dispatch(new Event("finish", EventInit.PLAIN)));
        }
    }

    private void stop() {
        FrameView.of(target.document()).ifPresent(view -> view.stop(target, effect));
    }
}
