package dev.cutaway.internal.renderer.core.frame;

import dev.cutaway.internal.protocol.navigation.HistoryHandling;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.ScriptHost;
import dev.cutaway.internal.renderer.bindings.Unforgeable;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Incumbent;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.scope.LocationParts;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.internal.web.url.UrlPart;
import java.util.List;

/** <a href="https://html.spec.whatwg.org/multipage/nav-history-apis.html#the-location-interface">Location</a>, for callers of the document's own origin. */
@WebInterface("Location")
final class Location extends PlatformObject implements LocationParts, Unforgeable {
    private final Window window;

    Location(Window window) {
        this.window = window;
    }

    @Override
    public Url url() {
        return window.url();
    }

    @Setter
    void setHref(@Incumbent Window caller, String url) {
        assign(caller, url);
    }

    @Setter
    void setProtocol(@Incumbent Window caller, String value) {
        setPart(caller, UrlPart.PROTOCOL, value);
    }

    @Setter
    void setHost(@Incumbent Window caller, String value) {
        setPart(caller, UrlPart.HOST, value);
    }

    @Setter
    void setHostname(@Incumbent Window caller, String value) {
        setPart(caller, UrlPart.HOSTNAME, value);
    }

    @Setter
    void setPort(@Incumbent Window caller, String value) {
        setPart(caller, UrlPart.PORT, value);
    }

    @Setter
    void setPathname(@Incumbent Window caller, String value) {
        setPart(caller, UrlPart.PATHNAME, value);
    }

    @Setter
    void setSearch(@Incumbent Window caller, String value) {
        setPart(caller, UrlPart.SEARCH, value);
    }

    @Setter
    void setHash(@Incumbent Window caller, String value) {
        Url url = url().withFragment(value.startsWith("#") ? value.substring(1) : value);
        if (!url.fragment().orElse("").equals(url().fragment().orElse(""))) {
            proxy().navigate(caller, url, HistoryHandling.PUSH);
        }
    }

    private void setPart(Window caller, UrlPart part, String value) {
        proxy().navigate(caller, url().with(part, value), HistoryHandling.PUSH);
    }

    @Operation
    void assign(@Incumbent Window caller, String url) {
        proxy().navigate(caller, url, HistoryHandling.PUSH);
    }

    @Operation
    void replace(@Incumbent Window caller, String url) {
        proxy().navigate(caller, url, HistoryHandling.REPLACE);
    }

    @Operation
    void reload() {
        proxy().navigate(window, url(), HistoryHandling.RELOAD);
    }

    @Getter
    List<String> ancestorOrigins() {
        return window.frame()
                .ancestors()
                .map(frame -> frame.origin().toString())
                .toList();
    }

    private LocationProxy proxy() {
        return window.frame().proxy().location();
    }

    @Override
    public List<String> unforgeableMembers() {
        return List.of(
                "ancestorOrigins href origin protocol host hostname port pathname search hash assign reload replace toString"
                        .split(" "));
    }

    @Override
    protected ScriptHost relevantScope() {
        return window;
    }
}
