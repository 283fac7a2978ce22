package dev.cutaway.internal.renderer.modules.privileged;

import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.protocol.findings.Problem;
import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.protocol.privileged.Principal;
import dev.cutaway.internal.protocol.privileged.WrapperChoice;
import dev.cutaway.internal.renderer.bindings.Compartment;
import dev.cutaway.internal.renderer.bindings.CompartmentHost;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsError;
import dev.cutaway.internal.renderer.bindings.JsModule;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.OriginGuardedObject;
import dev.cutaway.internal.renderer.bindings.ScriptException;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.SourcePosition;
import dev.cutaway.internal.renderer.bindings.ThrownValue;
import dev.cutaway.internal.renderer.bindings.idl.Exposure;
import dev.cutaway.internal.renderer.core.frame.GuardedWindows;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.core.scope.Agent;
import dev.cutaway.internal.renderer.core.scope.BrowserInterfaces;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.PolicyContainer;
import dev.cutaway.internal.renderer.core.scope.ScopeObserver;
import dev.cutaway.internal.renderer.core.scope.StrongRandom;
import dev.cutaway.internal.web.policy.ContentSecurityPolicy;
import dev.cutaway.internal.web.policy.EmbedderPolicy;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A global with a principal of its own: a sandbox, a content script's, or the system's. */
final class PrivilegedScope extends GlobalScope implements CompartmentHost {
    private final Principal principal;
    private final Url url;
    private final Optional<Window> page;
    private final SplittableRandom random;
    private final StrongRandom strongRandom;
    private final PolicyContainer policies =
            new PolicyContainer(ContentSecurityPolicy.NONE, EmbedderPolicy.UNSAFE_NONE, ReferrerPolicy.DEFAULT);
    private final Set<Trait> traits;

    enum Trait {
        WANTS_XRAYS,
        /** Firefox turns no text into code with the system principal, or anywhere in the parent process. */
        NO_EVAL
    }

    /** @param page the window whose life it shares */
    PrivilegedScope(Agent agent, Principal principal, Url url, Optional<Window> page, Set<Trait> traits) {
        super(agent);
        this.traits = traits;
        this.principal = principal;
        this.url = url;
        this.page = page;
        random = new SplittableRandom(agent.process().random().nextLong());
        strongRandom = new StrongRandom(Chance.of(random.nextLong()));
        page.ifPresent(window -> window.addObserver(new ScopeObserver() {
            @Override
            public void didFreeze() {
                freeze();
            }

            @Override
            public void didResume() {
                resume();
            }

            @Override
            public void didDetach() {
                detach();
            }
        }));
    }

    Compartment compartment() {
        return realm().compartment();
    }

    /** Defines a function that needs no {@code this}. */
    void define(JsObject holder, String name, Function<Arguments, @Nullable Object> body) {
        compartment().defineMethod(holder, name, (self, given) -> body.apply(new Arguments(name, given)));
    }

    void defineAction(JsObject holder, String name, Consumer<Arguments> body) {
        define(holder, name, arguments -> {
            body.accept(arguments);
            return JsNullish.UNDEFINED;
        });
    }

    void defineGetter(JsObject holder, String name, Supplier<@Nullable Object> value) {
        compartment().defineGetter(holder, name, (self, none) -> value.get());
    }

    /** Gives an object that is reached under that name the members that Firefox has and Cutaway lacks. Each warns. */
    void defineAbsent(JsObject holder, String prefix, String names) {
        Ascii.words(names)
                .forEach(name -> defineGetter(holder, name, () -> {
                    notSimulated(prefix + name);
                    return JsNullish.UNDEFINED;
                }));
    }

    JsObject defineObject(JsObject holder, String name) {
        JsObject object = realm().newObject();
        holder.define(name, object);
        return object;
    }

    ThrownValue error(String message) {
        return new ThrownValue(realm().construct("Error", message));
    }

    @Override
    public Principal principalOf(ScriptHost scope) {
        return scope instanceof PrivilegedScope other ? other.principal : Principal.of(((GlobalScope) scope).origin());
    }

    @Override
    public Optional<ScriptHost> page() {
        return page.map(ScriptHost.class::cast);
    }

    @Override
    public Optional<ScriptHost> scopeBehind(OriginGuardedObject guarded) {
        return GuardedWindows.behind(guarded).map(ScriptHost.class::cast);
    }

    @Override
    public boolean wantsXrays() {
        return traits.contains(Trait.WANTS_XRAYS);
    }

    @Override
    public boolean restrictsEval() {
        return traits.contains(Trait.NO_EVAL);
    }

    @Override
    public boolean allowsEval(String code, Optional<SourcePosition> place) {
        if (restrictsEval()) {
            console().error("eval and Function are not allowed with the system principal, or in the parent process.");
        }
        return !restrictsEval();
    }

    /** Chromium's content scripts live in isolated worlds, which have no such way to the page's objects. */
    void didUseFirefoxFeature(String name) {
        if (url.hasScheme("chrome-extension")) {
            notSimulated("Chromium's isolated world, which lacks Firefox's " + name);
        }
    }

    @Override
    public void didWaive() {
        didUseFirefoxFeature("wrappedJSObject");
    }

    @Override
    public void didWrap(WrapperChoice choice) {
        decidedOnce("Wrapper", choice);
    }

    @Override
    public void didDeny(WrapperChoice choice, String deed) {
        decidedOnce("WrapperAccess", new AccessDenied(choice.caller(), deed, choice.why()));
    }

    @Override
    public void didHide(String property, String nature) {
        decidedOnce("WrapperAccess", new HiddenByXray(url, property, nature));
    }

    @Override
    public void importModule(
            JsModule.Request request,
            String referrerUrl,
            Consumer<JsModule> fetched,
            Consumer<ScriptException> failed) {
        notSimulated("import() in privileged script");
        post(() -> failed.accept(JsError.type("error loading dynamically imported module: " + request.specifier())));
    }

    @Override
    public BrowserInterfaces browser() {
        notSimulated("the browser's storage in privileged script");
        throw DomException.notSupported("Operation is not supported");
    }

    @Override
    public Url url() {
        return url;
    }

    @Override
    public Origin origin() {
        return principal instanceof Principal.Content content ? content.origin() : Origin.ANONYMOUS;
    }

    @Override
    public Optional<String> frameLabel() {
        return page.flatMap(Window::frameLabel);
    }

    @Override
    public StrongRandom strongRandom() {
        return strongRandom;
    }

    @Override
    public SplittableRandom random() {
        return random;
    }

    @Override
    public PolicyContainer policies() {
        return policies;
    }

    /** Its own few interfaces are those that need no document. */
    @Override
    public Exposure exposure() {
        return Exposure.DEDICATED_WORKER;
    }

    @Override
    public boolean isSecureContext() {
        return true;
    }

    record AccessDenied(String caller, String deed, String wrapper) implements Problem {
        @Override
        public String why() {
            return "script of %s tried to %s; %s".formatted(caller, deed, wrapper);
        }

        @Override
        public String kind() {
            return "wrapper-denied";
        }

        @Override
        public String symptom() {
            return "A script is denied permission to " + deed + ".";
        }

        @Override
        public String fix() {
            return "Have the privileged script hand over a copy made with cloneInto, or a function made with exportFunction.";
        }
    }

    record HiddenByXray(Url viewer, String property, String nature) implements Surprise {
        @Override
        public String why() {
            return "%s looks through an Xray, and %s is %s".formatted(viewer, property, nature);
        }

        @Override
        public String kind() {
            return "xray-hidden";
        }

        @Override
        public String symptom() {
            return "Privileged script finds " + property + " undefined, although the page has it.";
        }

        @Override
        public String fix() {
            return "Read it through wrappedJSObject, and trust nothing that comes from there.";
        }
    }
}
