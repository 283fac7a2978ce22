package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Reflect;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.ElementState;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.events.EventTarget;
import dev.cutaway.internal.renderer.core.events.GlobalEventHandlers;
import java.util.List;
import java.util.Optional;

/** What <a href="https://html.spec.whatwg.org/#htmlorsvgelement">HTML and SVG elements share</a>. */
@Reflect(strings = "nonce")
public abstract class HtmlOrSvgElement extends Element {
    private int line;

    protected HtmlOrSvgElement(Document document, QualifiedName name) {
        super(document, name);
    }

    /** The parser has made this element at that line, and has not yet inserted it. */
    public void didCreateByParser(int line) {
        this.line = line;
    }

    /** The parser has reached the element's end. */
    public void didFinishParsingChildren() {}

    protected final boolean isParserInserted() {
        return line > 0;
    }

    /** The line of the page on which the start tag ends. */
    protected final int line() {
        return Math.max(line, 1);
    }

    @Getter
    final DomStringMap dataset() {
        return supplements().get(DomStringMap.class, () -> new DomStringMap(this));
    }

    @Getter
    final int tabIndex() {
        return Numbers.integer(this, "tabindex").orElse(isFocusable() ? 0 : -1);
    }

    @Setter
    final void setTabIndex(int index) {
        setAttribute("tabindex", Integer.toString(index));
    }

    public boolean isFocusable() {
        return Numbers.integer(this, "tabindex").isPresent();
    }

    protected void didTakeFocus() {}

    public final boolean canTakeFocus() {
        return isConnected() && isFocusable() && Focus.of(document()).isReachable(this);
    }

    @Operation
    public final void focus() {
        if (canTakeFocus()) {
            Focus.of(document()).moveTo(this);
        }
    }

    @Operation
    final void blur() {
        if (hasState(ElementState.FOCUS)) {
            Focus.of(document()).moveTo(null);
        }
    }

    /** The object whose handler an {@code on…} attribute of this type sets, if any. */
    protected Optional<EventTarget> handlerTarget(String type) {
        return HandlerAttributes.isGlobal(type) ? Optional.of(this) : Optional.empty();
    }

    /** The objects whose properties a handler's code sees as variables, innermost first. */
    protected List<Node> handlerScopes() {
        return List.of(this, document());
    }

    @Override
    protected void attributeChanged(String name) {
        if (name.startsWith("on")) {
            HandlerAttributes.update(this, name);
        }
    }

    @Override
    protected void didDisconnect() {
        if (hasState(ElementState.FOCUS)) {
            Focus.of(document()).forget();
        }
    }

    /** The {@code on…} attributes as scripts see them. */
    @PartialInterface(value = HtmlOrSvgElement.class, handlers = GlobalEventHandlers.TYPES)
    static final class Handlers {
        private Handlers() {}
    }
}
