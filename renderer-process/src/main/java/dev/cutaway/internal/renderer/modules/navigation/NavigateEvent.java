package dev.cutaway.internal.renderer.modules.navigation;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.Dictionary;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Constructor;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.events.AbortSignal;
import dev.cutaway.internal.renderer.core.events.Event;
import dev.cutaway.internal.renderer.core.events.EventInit;
import dev.cutaway.internal.renderer.core.frame.NavigationAttempt;
import dev.cutaway.internal.renderer.core.frame.NavigationCommands;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.html.ElementNavigation;
import dev.cutaway.internal.renderer.core.html.forms.FormData;
import java.util.Optional;

/** Announces a navigation, which a listener can <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-navigateevent-interface">cancel or intercept</a>. */
@WebInterface("NavigateEvent")
final class NavigateEvent extends Event {
    private final boolean canIntercept;
    private final NavigationDestination destination;
    private final Optional<String> downloadRequest;
    private final Optional<PlatformObject> formData;
    private final boolean hasUAVisualTransition;
    private final boolean hashChange;
    private final AbortSignal signal;
    private final Optional<Element> sourceElement;
    private final boolean userInitiated;
    /** Empty for an event that a script has made. */
    private final Optional<OngoingNavigation> navigation;

    private JsValue info;
    private HistoryHandling navigationType;

    NavigateEvent(
            Window window, OngoingNavigation navigation, NavigationDestination destination, Optional<JsValue> info) {
        super("navigate", isCancelable(window, navigation.attempt()) ? EventInit.CANCELABLE : EventInit.PLAIN);
        NavigationAttempt attempt = navigation.attempt();
        this.navigation = Optional.of(navigation);
        this.destination = destination;
        this.info = info.orElse(JsNullish.UNDEFINED);
        canIntercept = new NavigationCommands(window).canRewriteUrlTo(attempt.url())
                && (attempt.keepsDocument() || attempt.traversal().isEmpty());
        downloadRequest = attempt.element()
                .filter(link -> attempt.kind() == NavigationAttempt.Kind.DOWNLOAD)
                .flatMap(ElementNavigation::download);
        formData = attempt.element().flatMap(ElementNavigation::formData);
        hasUAVisualTransition = false;
        hashChange = attempt.kind() == NavigationAttempt.Kind.WITHIN_DOCUMENT
                && !attempt.url().equals(window.url())
                && attempt.url().equalsIgnoringFragment(window.url());
        navigationType = attempt.history();
        signal = new AbortSignal();
        sourceElement = attempt.element().map(ElementNavigation::source);
        userInitiated = attempt.byUser();
        // Both belong to this window, even if a listener of another is the first to meet them.
        signal.wrapper(window.realm());
        wrapper(window.realm());
    }

    @Constructor
    NavigateEvent(String type, Dictionary init) {
        super(type, init);
        navigation = Optional.empty();
        canIntercept = init.flag("canIntercept");
        destination = init.object("destination", NavigationDestination.class)
                .orElseThrow(() -> JsError.type("The member 'destination' is required."));
        downloadRequest = init.value("downloadRequest")
                .filter(value -> !value.isNullish())
                .map(JsValue::toText);
        formData = init.object("formData", FormData.class).map(PlatformObject.class::cast);
        hasUAVisualTransition = init.flag("hasUAVisualTransition");
        hashChange = init.flag("hashChange");
        info = init.value("info").orElse(JsNullish.UNDEFINED);
        navigationType = init.choice("navigationType", HistoryHandling.values()).orElse(HistoryHandling.PUSH);
        signal = init.object("signal", AbortSignal.class)
                .orElseThrow(() -> JsError.type("The member 'signal' is required."));
        sourceElement = init.object("sourceElement", Element.class);
        userInitiated = init.flag("userInitiated");
    }

    /** A page can refuse the user's Back button only once for each time that the user has touched it, so that it cannot trap them. */
    private static boolean isCancelable(Window window, NavigationAttempt attempt) {
        return attempt.traversal().isEmpty()
                || (attempt.keepsDocument()
                        && window.frame().parent().isEmpty()
                        && (!attempt.byUser() || new NavigationCommands(window).hasHistoryActivation()));
    }

    void redirect(HistoryHandling history, Optional<JsValue> newInfo) {
        navigationType = history;
        info = newInfo.orElse(info);
    }

    @Getter
    HistoryHandling navigationType() {
        return navigationType;
    }

    @Getter
    NavigationDestination destination() {
        return destination;
    }

    @Getter
    boolean canIntercept() {
        return canIntercept;
    }

    @Getter
    boolean userInitiated() {
        return userInitiated;
    }

    @Getter
    boolean hashChange() {
        return hashChange;
    }

    @Getter
    AbortSignal signal() {
        return signal;
    }

    @Getter
    Optional<PlatformObject> formData() {
        return formData;
    }

    @Getter
    Optional<String> downloadRequest() {
        return downloadRequest;
    }

    @Getter
    JsValue info() {
        return info;
    }

    @Getter
    boolean hasUAVisualTransition() {
        return hasUAVisualTransition;
    }

    @Getter
    Optional<Element> sourceElement() {
        return sourceElement;
    }

    @Operation
    void intercept(Dictionary options) {
        Interception.Options asked = Interception.Options.of(options);
        OngoingNavigation ongoing = checked();
        if (!canIntercept) {
            throw DomException.security("This document cannot intercept a navigation to '" + destination.url() + "'.");
        } else if (!isBeingDispatched()) {
            throw DomException.invalidState("intercept() works only while the navigate event is being dispatched.");
        } else if (asked.precommitHandler().isPresent() && !cancelable()) {
            throw DomException.invalidState("Only a navigation that can be cancelled can have a precommitHandler.");
        }
        ongoing.interception().add(asked);
    }

    @Operation
    void scroll() {
        OngoingNavigation ongoing = checked();
        ongoing.interception().scrollNow(ongoing.attempt());
    }

    // https://html.spec.whatwg.org/multipage/nav-history-apis.html#navigateevent-perform-shared-checks
    OngoingNavigation checked() {
        OngoingNavigation ongoing = navigation
                .filter(unused -> isTrusted())
                .orElseThrow(() -> DomException.security("A script has dispatched this event."));
        if (ongoing.isDetached() || defaultPrevented()) {
            throw DomException.invalidState("The navigation has been cancelled, or its document has gone.");
        }
        return ongoing;
    }
}
