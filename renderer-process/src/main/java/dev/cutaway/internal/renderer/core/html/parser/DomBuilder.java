package dev.cutaway.internal.renderer.core.html.parser;

import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.core.dom.Comment;
import dev.cutaway.internal.renderer.core.dom.Creation;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.DocumentFragment;
import dev.cutaway.internal.renderer.core.dom.DocumentType;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.ElementRegistry;
import dev.cutaway.internal.renderer.core.dom.Mutations;
import dev.cutaway.internal.renderer.core.dom.Namespace;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.dom.ShadowTrees;
import dev.cutaway.internal.renderer.core.dom.Text;
import dev.cutaway.internal.renderer.core.html.DocumentLoad;
import dev.cutaway.internal.renderer.core.html.HtmlOrSvgElement;
import dev.cutaway.internal.renderer.core.html.HtmlTemplateElement;
import dev.cutaway.internal.renderer.core.html.custom.CustomElements;
import dev.cutaway.internal.renderer.core.html.forms.FormControl;
import dev.cutaway.internal.renderer.core.html.forms.HtmlFormElement;
import dev.cutaway.internal.renderer.core.html.scripting.ScriptElement;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import nu.validator.htmlparser.common.DocumentMode;
import nu.validator.htmlparser.common.XmlViolationPolicy;
import nu.validator.htmlparser.impl.CoalescingTreeBuilder;
import nu.validator.htmlparser.impl.HtmlAttributes;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** Builds the tree that the parser describes, and stops it at the end of each script. */
final class DomBuilder extends CoalescingTreeBuilder<Element> {
    /** As in Chromium, deeper elements become siblings. */
    private static final int MAX_DEPTH = 512;

    private final Document document;
    private final Node root;
    private final boolean runsScripts;
    private final DeclarativeRoots roots;
    private @Nullable ScriptElement finishedScript;
    private ElementRegistry rootRegistry;
    private boolean constructing;

    private DomBuilder(Node root, boolean runsScripts, boolean scriptingEnabled, boolean attachesRoots) {
        roots = new DeclarativeRoots(attachesRoots);
        rootRegistry = root.registry();
        this.document = root.document();
        this.root = root;
        this.runsScripts = runsScripts;
        setNamePolicy(XmlViolationPolicy.ALLOW);
        if (runsScripts) {
            setErrorHandler(new MarkupRepairs(document));
        }
        setIgnoringComments(false);
        setScriptingEnabled(scriptingEnabled);
        setIsSrcdocDocument(document.url().isAboutSrcdoc());
    }

    static DomBuilder forDocument(Document document) {
        return new DomBuilder(
                document,
                document.hasWindow(),
                document.hasWindow() && document.scope().canRunScript(),
                DeclarativeRoots.areAllowedIn(document));
    }

    /** The fragment gets one {@code html} element, which holds what is parsed. */
    static DomBuilder forFragment(DocumentFragment fragment, Element context, Node target, boolean attachesRoots) {
        DomBuilder builder = new DomBuilder(
                fragment,
                false,
                context.document().hasWindow() && context.document().scope().canRunScript(),
                attachesRoots);
        builder.rootRegistry = target.registry();
        // The parser knows three namespaces. In any other, markup is read as in a body.
        QualifiedName name = List.of(Namespace.HTML, Namespace.SVG, Namespace.MATHML)
                        .contains(context.qualifiedName().namespace())
                ? context.qualifiedName()
                : QualifiedName.html("body");
        builder.setFragmentContext(
                name.localName().intern(),
                name.namespace().intern(),
                null,
                context.document().isInQuirksMode());
        return builder;
    }

    Optional<ScriptElement> takeFinishedScript() {
        Optional<ScriptElement> script = Optional.ofNullable(finishedScript);
        finishedScript = null;
        return script;
    }

    /** Doubles where the library would grow by one chunk, which is quadratic in a long text. */
    @Override
    public void ensureBufferSpace(int inputLength) throws SAXException {
        boolean fits = charBuffer != null && charBufferLen + inputLength <= charBuffer.length;
        super.ensureBufferSpace(fits ? inputLength : inputLength + charBufferLen);
    }

    @Override
    protected Element createElement(
            String namespace, String name, HtmlAttributes attributes, @Nullable Element intendedParent) {
        Node container = intendedParent == null ? root : roots.containerOf(intendedParent);
        Document owner = container.document();
        QualifiedName qualified = new QualifiedName(namespace, "", name);
        Creation how = new Creation(
                Optional.ofNullable(attributes.getValue("is")),
                attributes.getValue("customelementregistry") != null
                        ? ElementRegistry.Implied.NONE
                        : intendedParent == null ? rootRegistry : container.registry(),
                root instanceof Document);
        Element element = how.synchronous() && CustomElements.isDefined(owner, qualified, how)
                ? construct(() -> create(owner, qualified, how, attributes))
                : create(owner, qualified, how, attributes);
        if (intendedParent != null && element instanceof HtmlTemplateElement template) {
            roots.tryToAttach(template, intendedParent);
        }
        return element;
    }

    @Override
    protected Element createElement(
            String namespace,
            String name,
            HtmlAttributes attributes,
            @Nullable Element openForm,
            Element intendedParent) {
        Element element = createElement(namespace, name, attributes, intendedParent);
        if (element instanceof FormControl control
                && openForm instanceof HtmlFormElement form
                && !form.contains(intendedParent)
                && form.root() == roots.containerOf(intendedParent).root()) {
            control.associateByParser(form);
        }
        return element;
    }

    // https://html.spec.whatwg.org/#create-an-element-for-the-token
    private Element construct(Supplier<Element> creation) {
        Realm realm = document.scope().realm();
        constructing = true;
        try {
            realm.runAsScript(() -> {});
            return realm.reactions().around(creation);
        } finally {
            constructing = false;
        }
    }

    /** Whether a custom element's constructor may be running, which must not write into the document. */
    boolean isConstructing() {
        return constructing;
    }

    private Element create(Document owner, QualifiedName name, Creation how, HtmlAttributes attributes) {
        Element element = owner.createElement(name, how);
        if (element instanceof HtmlOrSvgElement known) {
            known.didCreateByParser(tokenizer.getLineNumber());
            ((TagWatchingTokenizer) tokenizer).describeTagTo(known);
        }
        if (element instanceof ScriptElement script && !runsScripts) {
            script.loader().markAlreadyStarted();
        }
        addAttributesToElement(element, attributes);
        return element;
    }

    @Override
    protected Element createHtmlElementSetAsRoot(HtmlAttributes attributes) {
        Element html = createElement(Namespace.HTML, "html", attributes, null);
        Mutations.insert(root, html, null);
        if (runsScripts) {
            DocumentLoad.of(document).didInsertRootElement();
        }
        return html;
    }

    @Override
    protected void addAttributesToElement(Element element, HtmlAttributes attributes) {
        for (int i = 0; i < attributes.getLength(); i++) {
            QualifiedName name = new QualifiedName(
                    attributes.getURI(i),
                    Objects.requireNonNullElse(attributes.getPrefix(i), ""),
                    attributes.getLocalName(i));
            if (element.attributeNode(name.namespace(), name.localName()).isEmpty()) {
                element.setAttribute(name, attributes.getValue(i));
            }
        }
    }

    @Override
    protected void appendElement(Element child, Element parent) {
        Node container = roots.containerOf(parent);
        if (getStackLength() > MAX_DEPTH) {
            container = Objects.requireNonNullElse(container.parentNode(), container);
        }
        insert(container, child, null);
    }

    /** A script may have rearranged the open elements, so that an insertion would make a cycle. */
    private void insert(Node parent, Node child, @Nullable Node before) {
        boolean mayHoldParent = child.firstChild() != null || (child instanceof Element host && host.shadow() != null);
        if (roots.standsForRoot(child) || (mayHoldParent && ShadowTrees.contains(child, parent))) {
            return;
        }
        if (root instanceof Document
                && child instanceof Element element
                && element.customization() != null
                && document.scope().hasRealm()) {
            document.scope().realm().reactions().around(() -> {
                Mutations.insert(parent, child, before);
                return child;
            });
        } else {
            Mutations.insert(parent, child, before);
        }
    }

    @Override
    protected void detachFromParent(Element element) {
        Mutations.remove(element);
    }

    @Override
    protected boolean hasChildren(Element element) {
        return element.firstChild() != null;
    }

    @Override
    protected void appendChildrenToNewParent(Element oldParent, Element newParent) {
        oldParent.childList().forEach(child -> insert(newParent, child, null));
    }

    @Override
    protected void insertFosterParentedChild(Element child, Element table, Element stackParent) {
        Node parent = table.parentNode();
        insert(parent == null ? roots.containerOf(stackParent) : parent, child, parent == null ? null : table);
    }

    @Override
    protected Element createAndInsertFosterParentedElement(
            String namespace, String name, HtmlAttributes attributes, Element table, Element stackParent) {
        Element element = createElement(namespace, name, attributes, stackParent);
        insertFosterParentedChild(element, table, stackParent);
        return element;
    }

    @Override
    protected Element createAndInsertFosterParentedElement(
            String namespace,
            String name,
            HtmlAttributes attributes,
            @Nullable Element openForm,
            Element table,
            Element stackParent) {
        Element element = createElement(namespace, name, attributes, openForm, stackParent);
        insertFosterParentedChild(element, table, stackParent);
        return element;
    }

    @Override
    protected void insertFosterParentedCharacters(String text, Element table, Element stackParent) {
        Node parent = table.parentNode();
        insertText(parent == null ? roots.containerOf(stackParent) : parent, text, parent == null ? null : table);
    }

    @Override
    protected void appendCharacters(Element parent, String text) {
        insertText(roots.containerOf(parent), text, null);
    }

    private void insertText(Node parent, String text, @Nullable Node before) {
        if ((before == null ? parent.lastChild() : before.previousSibling()) instanceof Text run) {
            run.appendData(text);
        } else if (!(parent instanceof Document)) {
            insert(parent, new Text(parent.document(), text), before);
        }
    }

    @Override
    protected void appendComment(Element parent, String text) {
        insert(roots.containerOf(parent), new Comment(parent.document(), text), null);
    }

    @Override
    protected void appendCommentToDocument(String text) {
        insert(root, new Comment(document, text), null);
    }

    @Override
    protected void appendDoctypeToDocument(String name, String publicId, String systemId) {
        insert(root, new DocumentType(document, name, publicId, systemId), null);
    }

    @Override
    protected void documentMode(DocumentMode mode, @Nullable String publicId, @Nullable String systemId) {
        // The markup around text or media has no doctype, and yet no quirks.
        document.setQuirksMode(
                mode == DocumentMode.QUIRKS_MODE && document.contentType().equals("text/html"));
    }

    @Override
    protected void markMalformedIfScript(Element element) {
        if (element instanceof ScriptElement script) {
            script.loader().markAlreadyStarted();
        }
    }

    @Override
    protected void elementPopped(String namespace, String name, Element element) {
        if (element instanceof ScriptElement script && runsScripts) {
            finishedScript = script;
            requestSuspension();
        } else if (element instanceof HtmlOrSvgElement known) {
            known.didFinishParsingChildren();
        }
    }
}
