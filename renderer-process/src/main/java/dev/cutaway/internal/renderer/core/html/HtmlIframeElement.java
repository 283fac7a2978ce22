package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.JsConvertible;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Reflect;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DomTokenList;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.scope.GlobalScope;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.policy.SandboxFlags;
import dev.cutaway.internal.web.url.Url;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An <a href="https://html.spec.whatwg.org/#the-iframe-element">iframe</a>, which has a frame while it is in a shown document. */
@WebInterface("HTMLIFrameElement")
@Reflect(
        strings = "name srcdoc allow width height referrerPolicy loading frameBorder scrolling",
        booleans = "allowFullscreen",
        urls = "src")
public final class HtmlIframeElement extends HtmlElement {
    private @Nullable ChildFrame frame;

    public HtmlIframeElement(Document document, QualifiedName name) {
        super(document, name);
    }

    public Optional<ChildFrame> frame() {
        return Optional.ofNullable(frame);
    }

    /** Where {@code src} leads; {@code about:blank} if it is missing, empty or no URL. */
    public Url sourceUrl() {
        return attribute("src")
                .filter(src -> !src.isBlank())
                .flatMap(document()::resolve)
                .orElse(Url.ABOUT_BLANK);
    }

    public SandboxFlags sandboxFlags() {
        return attribute("sandbox").map(SandboxFlags::parse).orElse(SandboxFlags.NONE);
    }

    public Optional<ReferrerPolicy> referrerPolicy() {
        return Subresources.referrerPolicy(this);
    }

    @Getter
    DomTokenList sandbox() {
        return DomTokenList.of(this, "sandbox");
    }

    @Setter
    void setSandbox(String value) {
        setAttribute("sandbox", value);
    }

    @Getter
    Optional<JsConvertible> contentWindow() {
        return frame().map(ChildFrame::contentWindow);
    }

    @Getter
    Optional<Document> contentDocument(@Current GlobalScope caller) {
        return frame().flatMap(child -> child.contentDocument(caller));
    }

    @Override
    public boolean isFocusable() {
        return true;
    }

    @Override
    protected void didConnect() {
        if (frame == null) {
            frame = DocumentClient.of(document())
                    .flatMap(host -> host.createChildFrame(this))
                    .orElse(null);
            frame().ifPresent(child -> child.load(true));
        }
    }

    @Override
    protected void willDisconnect() {
        Optional<ChildFrame> leaving = frame();
        frame = null;
        leaving.ifPresent(ChildFrame::detach);
    }

    @Override
    protected void didDisconnect() {
        super.didDisconnect();
        // An unload handler may have added this element to the subtree that was on its way out.
        if (!isConnected()) {
            willDisconnect();
        }
    }

    @Override
    protected void attributeChanged(String name) {
        super.attributeChanged(name);
        if (name.equals("srcdoc") || (name.equals("src") && !has("srcdoc"))) {
            frame().ifPresent(child -> child.load(false));
        } else {
            frame().ifPresent(child -> child.attributeChanged(name));
        }
    }
}
