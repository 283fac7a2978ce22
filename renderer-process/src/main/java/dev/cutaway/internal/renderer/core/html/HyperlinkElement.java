package dev.cutaway.internal.renderer.core.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.protocol.findings.Surprise;
import dev.cutaway.internal.protocol.frame.TabChoice;
import dev.cutaway.internal.protocol.network.Destination;
import dev.cutaway.internal.protocol.network.ResourceRequest;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DomTokenList;
import dev.cutaway.internal.renderer.core.dom.ElementState;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.Activation;
import dev.cutaway.internal.renderer.core.events.MouseEvent;
import dev.cutaway.internal.renderer.core.loader.ElementHints;
import dev.cutaway.internal.renderer.core.loader.ResourceFetcher;
import dev.cutaway.internal.renderer.core.scope.Gaps;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.renderer.core.scope.UrlComponents;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import java.util.regex.Pattern;

/** What {@code a} and {@code area} share: a <a href="https://html.spec.whatwg.org/#links-created-by-a-and-area-elements">link</a> that a click follows. */
abstract class HyperlinkElement extends HtmlElement implements UrlComponents {
    private static final Pattern HOST_ALONE =
            Pattern.compile("www\\.[\\w-]+\\.|[\\w.-]+\\.(com|org|net|io)(:\\d+)?(/|$)|localhost:\\d");

    HyperlinkElement(Document document, QualifiedName name) {
        super(document, name);
    }

    @Override
    public Optional<Url> currentUrl() {
        return attribute("href").flatMap(document()::resolve);
    }

    @Override
    public void replaceUrl(Url url) {
        setAttribute("href", url.href());
    }

    @Operation("toString")
    String href() {
        return urlAttribute("href");
    }

    @Getter
    DomTokenList relList() {
        return DomTokenList.of(this, "rel");
    }

    @Override
    public boolean hasState(ElementState state) {
        return state == ElementState.LINK ? has("href") : super.hasState(state);
    }

    @Override
    public boolean isFocusable() {
        return has("href") || super.isFocusable();
    }

    @Override
    protected Optional<Activation> beginActivation(MouseEvent click) {
        return has("href") ? Optional.of(() -> follow(click)) : Optional.empty();
    }

    @Override
    protected boolean isLink() {
        return has("href");
    }

    // https://html.spec.whatwg.org/#following-hyperlinks-2
    private void follow(MouseEvent click) {
        DocumentClient.of(document())
                .ifPresent(host -> currentUrl().ifPresent(url -> {
                    attribute("ping").stream()
                            .flatMap(urls -> Ascii.words(urls).stream())
                            .flatMap(each -> document().resolve(each).stream())
                            .forEach(pinged -> ping(pinged, url));
                    click.willTakeDefaultAction(document().scope());
                    if (click.tabChoice() == TabChoice.NONE) {
                        explainTarget(url);
                    }
                    host.navigate(new ElementNavigation(
                            url,
                            ElementNavigation.Cause.LINK,
                            this,
                            attribute("target")
                                    .or(() -> HtmlBaseElement.first(document(), "target"))
                                    .orElse(""),
                            Subresources.rel(this),
                            Subresources.referrerPolicy(this),
                            attribute("download"),
                            Optional.empty(),
                            Optional.empty(),
                            () -> false,
                            click.tabChoice()));
                }));
    }

    // https://html.spec.whatwg.org/#hyperlink-auditing. It has no referrer, so the policy decides only its Origin.
    private void ping(Url pinged, Url destination) {
        if (!pinged.isHttp()) {
            return;
        }
        ResourceRequest.Builder request = ResourceRequest.to(pinged, Destination.EMPTY)
                .post("text/ping", "PING".getBytes(UTF_8))
                .header("Ping-To", destination.href())
                .header("Cache-Control", "max-age=0")
                .referrerPolicy(document().scope().policies().referrer())
                .keepalive(true);
        GlobalScope scope = document().scope();
        if (!document().url().hasScheme("https") || scope.origin().isSameOrigin(pinged)) {
            request.header("Ping-From", document().url().href());
        }
        ResourceFetcher.of(scope).fetchAsIs(request.build(), ElementHints.forApi("ping"), result -> {});
    }

    private void explainTarget(Url url) {
        String href = attribute("href").orElse("");
        if (href.startsWith("#") && !url.equalsIgnoringFragment(document().url())) {
            Gaps.of(document().scope())
                    .tell("BaseUrl", new FragmentLeavesPage(document().url(), href, url));
        } else if (HOST_ALONE.matcher(href).lookingAt()) {
            Gaps.of(document().scope()).tell("BaseUrl", new SchemeMissing(href, url));
        } else if (url.fragment().isPresent()
                && url.equalsIgnoringFragment(document().url())) {
            explainFragment(url, url.fragment().get());
        }
    }

    /** A page with a router, or a link with a listener, gives fragments a meaning of its own. */
    private void explainFragment(Url url, String fragment) {
        GlobalScope scope = document().scope();
        if (scope.hasListeners("hashchange")) {
            if (url.equals(document().url())) {
                scope.decidedOnce("EventNotFired", new SameFragment(fragment));
            }
        } else if (fragment.matches("(?!top$)[\\w-]+") && !scope.hasListeners("popstate") && !hasListeners("click")) {
            Gaps.of(scope)
                    .tellIfStill(
                            "FragmentNavigation",
                            new NoAnchor(fragment),
                            () -> document().getElementById(fragment).isEmpty()
                                    && document()
                                            .descendants(HtmlAnchorElement.class)
                                            .noneMatch(anchor ->
                                                    anchor.attribute("name").equals(Optional.of(fragment))));
        }
    }

    record FragmentLeavesPage(Url page, String href, Url target) implements Surprise {
        @Override
        public String why() {
            return "the link to %s is resolved against the base URL of %s, which a <base> element or a frame's parent sets, and not against its own address"
                    .formatted(href, page);
        }

        @Override
        public String kind() {
            return "link-misdirected";
        }

        @Override
        public String symptom() {
            return "A link to a fragment loads %s instead of scrolling.".formatted(target);
        }

        @Override
        public String fix() {
            return "Put the page's path before the #, do without <base>, or call scrollIntoView.";
        }
    }

    record SchemeMissing(String href, Url target) implements Surprise {
        @Override
        public String why() {
            return "the link to %s has no scheme, so it is read as a relative path, or up to a colon as a scheme, and not as another host"
                    .formatted(href);
        }

        @Override
        public String kind() {
            return "link-misdirected";
        }

        @Override
        public String symptom() {
            return "A link leads to %s.".formatted(target);
        }

        @Override
        public String fix() {
            return "Begin the address with https://.";
        }
    }

    record SameFragment(String fragment) implements Surprise {
        @Override
        public String why() {
            return "the link leads to #%s, the fragment that the page has already, and hashchange fires only if it differs"
                    .formatted(fragment);
        }

        @Override
        public String kind() {
            return "event-not-fired";
        }

        @Override
        public String symptom() {
            return "A second click on a link does not reach the hashchange listener.";
        }

        @Override
        public String fix() {
            return "Handle the link's click too.";
        }
    }

    record NoAnchor(String fragment) implements Surprise {
        @Override
        public String why() {
            return "no element of the document has id=\"%s\"; case counts, and shadow trees and frames are not searched"
                    .formatted(fragment);
        }

        @Override
        public String kind() {
            return "link-misdirected";
        }

        @Override
        public String symptom() {
            return "The link to #%s does not scroll.".formatted(fragment);
        }

        @Override
        public String fix() {
            return "Give the target exactly that id, or call scrollIntoView.";
        }
    }
}
