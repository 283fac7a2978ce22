package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.browser.frame.CommittedDocument;
import dev.cutaway.internal.browser.frame.FrameGroupHost;
import dev.cutaway.internal.browser.frame.RenderFrameHost;
import dev.cutaway.internal.browser.process.RenderProcessHost;
import dev.cutaway.internal.browser.siteisolation.NavigationFacts;
import dev.cutaway.internal.browser.throttle.Fate;
import dev.cutaway.internal.browser.throttle.Hop;
import dev.cutaway.internal.browser.throttle.NotSimulated;
import dev.cutaway.internal.browser.throttle.PolicyViolations;
import dev.cutaway.internal.browser.throttle.Throttles;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.limits.LimitReached;
import dev.cutaway.internal.protocol.limits.Rate;
import dev.cutaway.internal.protocol.navigation.DocumentSource;
import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.protocol.network.Redirect;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.protocol.network.ResponseHead;
import dev.cutaway.internal.protocol.network.URLLoaderClient;
import dev.cutaway.internal.trace.Reason;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.DataPipe;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One cross-document navigation, from {@code beforeunload} until it commits or comes to nothing. */
final class NavigationRequest implements URLLoaderClient {
    private enum State {
        WAITING_FOR_BEFORE_UNLOAD,
        WILL_START_REQUEST,
        WAITING_FOR_RESPONSE,
        WILL_PROCESS_RESPONSE,
        /** Past the point at which another navigation could cancel it. */
        READY_TO_COMMIT,
        FINISHED
    }

    private final NavigationServices services;
    private final NavigationParams params;
    private final NavigationEvents events;
    private final NavigationSlot slot;
    private final HostPicker picker;
    private final OpenerPolicyStatus openerPolicy;
    private State state = State.WAITING_FOR_BEFORE_UNLOAD;
    private ResourceRequest request;
    private boolean redirected;
    private Optional<Url> promptedBy = Optional.empty();
    private NavigationSources.@Nullable Load load;
    private @Nullable DataPipe body;

    NavigationRequest(
            NavigationServices services, NavigationParams params, NavigationEvents events, NavigationSlot slot) {
        this.services = services;
        this.params = params;
        this.events = events;
        this.slot = slot;
        this.picker = new HostPicker(services.registry(), services.assigner(), params, events);
        this.openerPolicy = new OpenerPolicyStatus(params.frame());
        this.request = params.firstRequest();
    }

    NavigationParams params() {
        return params;
    }

    void begin(Optional<FrameGroupHost> ranBeforeUnload) {
        services.beforeUnload().run(params.frame(), ranBeforeUnload, proceed -> {
            if (state != State.WAITING_FOR_BEFORE_UNLOAD) {
                return;
            }
            if (proceed) {
                start();
            } else {
                abort();
            }
        });
    }

    void cancel(Reason reason) {
        events.decide("NavigationCancelled", reason, url());
        abort();
    }

    private void start() {
        state = State.WILL_START_REQUEST;
        promptedBy = services.beforeUnload().takeRecentPrompt(params.frame().tree());
        events.didStart(url(), params.history(), false);
        atGate(NavigationGate.Point.START, () -> {
            Optional<RenderFrameHost> cached = params.targetEntry()
                    .filter(unused -> params.frame().isMainFrame())
                    .flatMap(entry -> services.cache().find(params.frame().tree(), entry));
            if (params.start() != NavigationFacts.Start.ADDRESS_BAR
                    && !services.environment().rates().admits(params.frame(), Rate.NAVIGATIONS)) {
                drop(new NavigatesTooOften(params.frame().id(), Rate.NAVIGATIONS));
            } else if (cached.isPresent()) {
                services.committer().restore(params, cached.get(), events);
                finish(true);
            } else if (passesThrottles()) {
                fetch();
            }
        });
    }

    private void fetch() {
        state = State.WAITING_FOR_RESPONSE;
        if (url().isLocal()) {
            LocalContent.of(url(), params.srcdoc(), services.sources())
                    .ifPresentOrElse(
                            content -> processResponse(LocalContent.headOf(url(), content), content),
                            () -> onFailure(LocalContent.errorFor(url())));
        } else {
            load = services.sources().start(request, params.frame(), this);
            picker.speculate(DocumentPlan.expected(params, url(), nonce()));
        }
    }

    @Override
    public void onReceiveRedirect(Redirect redirect) {
        openerPolicy.enforceOnRedirect(
                url(),
                url().origin(),
                OpenerPolicyStatus.declaredIn(redirect.response().headers(), url(), params.frame()));
        request = request.after(redirect);
        redirected = true;
        events.didRedirect(url());
        atGate(NavigationGate.Point.REDIRECT, () -> {
            if (passesThrottles()) {
                picker.didRedirect(DocumentPlan.expected(params, url(), nonce()));
                Objects.requireNonNull(load).followRedirect();
            }
        });
    }

    @Override
    public void onReceiveResponse(ResponseHead head, DataPipe content) {
        body = content;
        processResponse(head, new DocumentSource.Streamed(head, content));
    }

    @Override
    public void onFailure(NetError error) {
        if (state == State.WAITING_FOR_RESPONSE) {
            meet("ResponseFate", Throttles.networkFailure(url(), error));
        }
    }

    private void processResponse(ResponseHead head, DocumentSource source) {
        state = State.WILL_PROCESS_RESPONSE;
        atGate(NavigationGate.Point.RESPONSE, () -> {
            Hop hop = params.hopTo(url(), redirected);
            report(PolicyViolations.ofResponse(hop, head));
            Fate fate = services.throttles().checkResponse(hop, head);
            meet("ResponseFate", fate);
            if (fate instanceof Fate.Commit) {
                CommittedDocument.Served served = new CommittedDocument.Served(request.method(), head);
                commit(DocumentPlan.served(params, url(), served, nonce()), new Committer.Content.Document(source));
            }
        });
    }

    private boolean passesThrottles() {
        Hop hop = params.hopTo(url(), redirected);
        report(PolicyViolations.ofRequest(hop));
        Optional<Fate> refusal = services.throttles().checkRequest(hop);
        refusal.ifPresent(fate -> meet("NavigationBlocked", fate));
        return refusal.isEmpty();
    }

    private void report(List<PolicyViolations.Found> violations) {
        violations.forEach(found -> services.sources().reports().violated(found.document(), found.violation()));
    }

    /** Traces the fate, and carries out all but a commit. */
    private void meet(String decision, Fate fate) {
        events.tracer().decision(decision, fate.reason(), events.about(url()).and("fate", fate.label()));
        if (fate.reason() instanceof NotSimulated gap) {
            events.tracer().warning("not-simulated", gap.why());
        } else if (fate.reason() instanceof LimitReached limit) {
            events.tracer().warning("limit", limit.why());
        }
        if (fate instanceof Fate.ErrorPage page) {
            state = State.WILL_PROCESS_RESPONSE;
            closeLoad();
            commit(
                    DocumentPlan.errorPage(params, url(), page.error(), nonce()),
                    new Committer.Content.Failure(page.error()));
        } else if (!(fate instanceof Fate.Commit)) {
            if (fate instanceof Fate.Download) {
                Downloads.didStart(events.tracer(), params.frame(), url());
            }
            promptedBy.ifPresent(
                    page -> events.decide("BeforeUnload", new BeforeUnload.NeedlessPrompt(page, url()), url()));
            abort();
            if (fate instanceof Fate.Download && Downloads.leavesEmptyPopup(params.frame())) {
                services.closeTab().accept(params.frame().tree());
            }
        }
    }

    private void commit(DocumentPlan document, Committer.Content content) {
        openerPolicy.enforce(
                url(), document.next().origin(), document.policies().opener());
        atGate(
                NavigationGate.Point.COMMIT,
                () -> slot.whenFreeToCommit(this, () -> {
                    state = State.READY_TO_COMMIT;
                    openerPolicy.reports().forEach(services.sources().reports()::queue);
                    openerPolicy.severedWindows().ifPresent(reason -> events.decide("OpenerPolicy", reason, url()));
                    picker.pick(document, openerPolicy.mismatch(), this::drop)
                            .ifPresent(picked -> commitIn(picked, document, content));
                }));
    }

    private void commitIn(HostPicker.Picked picked, DocumentPlan document, Committer.Content content) {
        body = null;
        RenderProcessHost process = picked.host().process();
        String processName = process.name();
        String referrer = request.effectiveReferrer().map(Url::href).orElse("");
        services.committer()
                .commit(new Committer.Commit(params, events, document, picked, content, referrer), committed -> {
                    if (committed) {
                        finish(true);
                        return;
                    }
                    abort();
                    // The old page's hanging handler took the response along. A form is never posted twice.
                    if (process.endedAsHung(processName) && params.post().isEmpty()) {
                        services.startAgain().accept(params);
                    }
                });
    }

    private void drop(LimitReached limit) {
        meet("NavigationBlocked", new Fate.Drop(limit));
    }

    private void atGate(NavigationGate.Point point, Runnable next) {
        services.gate().reach(point, params.url(), url(), () -> {
            if (state != State.FINISHED) {
                next.run();
            }
        });
    }

    private void abort() {
        if (state != State.WAITING_FOR_BEFORE_UNLOAD) {
            events.didAbort(url(), false);
        }
        finish(false);
    }

    private void finish(boolean committed) {
        state = State.FINISHED;
        closeLoad();
        picker.release();
        slot.didFinish(this, committed);
    }

    private void closeLoad() {
        if (load != null) {
            load.close();
        }
        if (body != null) {
            body.close();
        }
        load = null;
        body = null;
    }

    private Url url() {
        return request.url();
    }

    private long nonce() {
        return services.environment().nonce();
    }

    /** Renderers count too, but one that a frame has left takes its count along. */
    record NavigatesTooOften(FrameId frame, int limit) implements LimitReached {
        @Override
        public String why() {
            return "%s may navigate %d times %s; the rest are dropped".formatted(frame, limit, Rate.period());
        }
    }
}
