package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.findings.Blocked;
import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.protocol.ids.FrameId;
import dev.cutaway.internal.protocol.navigation.DocumentInit;
import dev.cutaway.internal.protocol.navigation.DocumentSource;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsString;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.ScriptSource;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.parser.DocumentParser;
import dev.cutaway.internal.renderer.core.loader.CspEnforcer;
import dev.cutaway.internal.renderer.core.loader.LoaderRoutes;
import dev.cutaway.internal.web.policy.InlineContent;
import dev.cutaway.internal.web.url.Origin;
import dev.cutaway.internal.web.url.PercentEncoding;
import dev.cutaway.internal.web.url.Url;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** <a href="https://html.spec.whatwg.org/multipage/browsing-the-web.html#the-javascript:-url-special-case">Runs</a> a {@code javascript:} URL. A string that it gives becomes the document. */
final class JavaScriptUrl {
    private JavaScriptUrl() {}

    /** @param iframe the element whose {@code src} it is */
    static void schedule(Window initiator, Frame target, Url url, Optional<Element> iframe) {
        String script = new String(
                PercentEncoding.decode(url.href().substring("javascript:".length())), StandardCharsets.UTF_8);
        InlineContent content = new InlineContent(InlineContent.Kind.JAVASCRIPT_URL, "javascript:" + script);
        Optional<Window> reachable = target.proxy().windowFor(initiator);
        if (reachable.isEmpty()) {
            initiator.decided("NavigationBlocked", new OtherOrigin(initiator.url(), target.origin()));
            initiator.console().error("A javascript: URL cannot run in a frame of another origin.");
        } else if (CspEnforcer.of(initiator).allowsInline(content, iframe, Optional.empty())) {
            Window window = reachable.get();
            Optional<FrameElement> waiting =
                    target.owner().filter(unused -> window.loader().isInitialEmpty());
            waiting.ifPresent(FrameElement::didStartLoading);
            target.planned().add(initiator, url, window, () -> false, () -> {
                boolean wasNavigating = window.loader().isNavigating();
                boolean allowed = window.equals(initiator)
                        || CspEnforcer.of(window).allowsInline(content, Optional.empty(), Optional.empty());
                Optional<JsValue> result = allowed
                        ? window.runScript(new ScriptSource(script, window.url().href()))
                        : Optional.empty();
                // A navigation that the script has begun counts for more than its result.
                if (window.loader().isNavigating() && !wasNavigating) {
                    return;
                }
                if (result.orElse(JsNullish.UNDEFINED) instanceof JsString markup) {
                    if (iframe.isEmpty() && window.url().isHttp()) {
                        window.decided("DocumentReplaced", new GaveString(window.url()));
                    }
                    replaceDocument(window, markup.value());
                } else if (!wasNavigating) {
                    waiting.ifPresent(element -> element.didStopLoading(true));
                }
            });
        }
    }

    private static void replaceDocument(Window old, String markup) {
        if (old.isDetached() || old.lifecycle().hasLeft()) {
            return;
        }
        DocumentInit was = old.loader().init();
        if (was.privilegedScript().isPresent()) {
            old.notSimulated("content scripts and actors in a document that a javascript: URL makes");
        }
        DocumentInit init = new DocumentInit(
                old.url(),
                was.origin(),
                was.storageKey(),
                was.privilege(),
                was.inheritedBaseUrl(),
                was.referrer(),
                was.policies()
                        .withMeta(
                                old.policies().contentSecurity(), was.policies().referrer()),
                was.secureContext(),
                was.crossOriginIsolated(),
                was.originKeyed(),
                old.strongRandom().next(),
                was.edits(),
                Optional.empty(),
                LoaderRoutes.of(old).duplicateFactory(old.policies().embedder()),
                Optional.empty());
        Frame frame = old.frame();
        List<FrameId> children = frame.children().stream().map(Frame::id).toList();
        Unloading.makeWayFor(frame, init);
        if (frame.isDetached()) {
            init.loaderFactory().close();
            return;
        }
        children.forEach(old.renderFrame().tree()::detachChildFrame);
        old.renderFrame().navigation().didReplaceContent(old.url());
        Window window = DocumentLoader.commit(
                frame, old.renderFrame(), init, new DocumentSource.Inline("text/html;charset=utf-8", new byte[0]));
        window.domain().takeOver(old.domain());
        window.navigationObserver().didReplaceDocumentOf(old);
        // Unlike a response, the string is parsed at once, before any task that its script has queued.
        DocumentParser.of(window.document()).ifPresent(parser -> {
            parser.append(markup.replaceAll("\\p{Cs}", "\uFFFD").getBytes(StandardCharsets.UTF_8));
            parser.finish();
        });
    }

    record OtherOrigin(Url initiator, Origin target) implements Blocked {
        @Override
        public String why() {
            return "%s aimed a javascript: URL at a frame of another origin, %s".formatted(initiator, target);
        }

        @Override
        public String symptom() {
            return "The script of a javascript: URL did not run.";
        }

        @Override
        public String fix() {
            return "Post a message to the frame instead.";
        }
    }

    record GaveString(Url page) implements Surprise {
        @Override
        public String why() {
            return "the script of a javascript: URL in %s ended in a string, which becomes the frame's new document"
                    .formatted(page);
        }

        @Override
        public String kind() {
            return "document-replaced";
        }

        @Override
        public String symptom() {
            return "The content of " + page + " vanished, and a short text stands in its place.";
        }

        @Override
        public String fix() {
            return "Wrap the script in void(…), or use a button with a click listener.";
        }
    }
}
