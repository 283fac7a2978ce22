package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.CharacterData;
import dev.cutaway.internal.renderer.core.dom.ChildrenChange;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.QualifiedName;
import dev.cutaway.internal.renderer.core.dom.Text;
import dev.cutaway.internal.renderer.core.html.StyleSheetOwner;
import dev.cutaway.internal.renderer.core.html.forms.HtmlSelectElement;
import dev.cutaway.internal.renderer.rendering.css.Stage;
import dev.cutaway.internal.renderer.rendering.layout.BoxTree;
import dev.cutaway.internal.renderer.rendering.style.StyleEngine;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Passes the changes of a document that has styles on to its style engine and its box tree. */
final class Changes {
    private final Document document;
    private final StyleEngine styles;
    private @Nullable BoxTree boxes;

    private Set<Element> touched = new HashSet<>();
    private Set<Text> newTexts = new LinkedHashSet<>();
    private boolean sheetsChanged = true;

    /** What a run of style did, and the first later stage that has to run again. */
    record Outcome(int elements, Stage dirtied) {}

    Changes(Document document, StyleEngine styles) {
        this.document = document;
        this.styles = styles;
    }

    void didBuild(BoxTree tree) {
        boxes = tree;
    }

    void sheetsChanged() {
        sheetsChanged = true;
    }

    void childrenChanged(ChildrenChange change) {
        styles.childrenChanged(change);
        if (boxes != null) {
            boxes.edits().childrenChanged(change);
        }
        for (Node node : change.added()) {
            sheetsChanged = sheetsChanged || holdsSheets(node);
            if (node instanceof Text text) {
                newTexts.add(text);
            }
        }
        sheetsChanged = sheetsChanged || change.removed().stream().anyMatch(Changes::holdsSheets);
    }

    void textChanged(CharacterData node, String oldText) {
        styles.invalidation().textChanged(node, oldText);
        if (boxes != null) {
            boxes.edits().textChanged(node);
        }
        if (node instanceof Text text) {
            newTexts.add(text);
        }
    }

    void attributeChanged(Element element, QualifiedName name, @Nullable String oldValue) {
        styles.invalidation().attributeChanged(element, name, oldValue);
        touch(element);
        if (boxes != null && name.localName().equals("start")) {
            boxes.edits().rebuild(element);
        }
    }

    void stateChanged(Element element) {
        styles.invalidation().stateChanged(element);
        touch(element);
    }

    void flatTreeChanged(Element host) {
        styles.flatTreeChanged(host);
        if (boxes != null) {
            boxes.edits().rebuild(host);
        }
    }

    private void touch(Element element) {
        sheetsChanged |= element instanceof StyleSheetOwner;
        touched.add(element);
        if (element.is("option") || element.is("optgroup")) {
            element.ancestors(HtmlSelectElement.class).findFirst().ifPresent(touched::add);
        }
    }

    Outcome recalculate(Size viewport, double now) {
        AuthorSheets sheets = sheetsChanged ? new AuthorSheets(document, viewport) : null;
        sheetsChanged = false;
        if (sheets != null) {
            styles.setSheets(sheets.byRoot());
        }
        StyleEngine.Recalculation done = styles.recalculate(viewport, now);
        Set<Text> texts = newTexts;
        newTexts = new LinkedHashSet<>();
        if (sheets != null) {
            WebFonts.of(document).fetchUsed(sheets, styles);
        } else {
            WebFonts.of(document).fetchUsedBy(Stream.concat(textsIn(done.changes()), texts.stream()), styles);
        }
        Stage dirtied = done.dirtied();
        if (boxes != null) {
            done.changes().forEach(boxes.edits()::restyled);
            for (Element element : touched) {
                if (boxes.contentChanged(element)) {
                    boxes.edits().rebuild(element);
                    dirtied = Stage.LAYOUT;
                }
            }
        }
        touched = new HashSet<>();
        return new Outcome(done.elements(), dirtied);
    }

    private static Stream<Text> textsIn(List<StyleEngine.Change> changes) {
        return changes.stream()
                .filter(change -> change.dirtied() == Stage.LAYOUT)
                .flatMap(change -> change.element().childList().stream())
                .filter(Text.class::isInstance)
                .map(Text.class::cast);
    }

    private static boolean holdsSheets(Node top) {
        for (Node node = top; node != null; node = node.following(top)) {
            if (node instanceof StyleSheetOwner || (node instanceof Element host && host.shadow() != null)) {
                return true;
            }
        }
        return false;
    }
}
