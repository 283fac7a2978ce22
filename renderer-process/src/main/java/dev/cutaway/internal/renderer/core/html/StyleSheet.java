package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.ItemList;
import dev.cutaway.internal.renderer.core.dom.Query;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A <a href="https://drafts.csswg.org/cssom/#the-cssstylesheet-interface">style sheet</a> as scripts see it, without its rules. */
@WebInterface("CSSStyleSheet")
public final class StyleSheet extends PlatformObject {
    private final Element owner;

    private StyleSheet(Element owner) {
        this.owner = owner;
    }

    @Getter
    Element ownerNode() {
        return owner;
    }

    @Getter
    @Nullable
    String href() {
        return owner instanceof HtmlLinkElement ? owner.urlAttribute("href") : null;
    }

    @Getter
    String type() {
        return "text/css";
    }

    @PartialInterface(StyleSheetOwner.class)
    static final class OnOwner {
        private OnOwner() {}

        @Getter
        static Optional<StyleSheet> sheet(StyleSheetOwner owner) {
            Element element = (Element) owner;
            return owner.styleSheetText()
                    .map(text -> element.supplements().get(StyleSheet.class, () -> new StyleSheet(element)));
        }
    }

    /** The sheets of a document, in tree order. */
    @WebInterface("StyleSheetList")
    static final class SheetList extends PlatformObject implements ItemList {
        private static final Query<Element> OWNERS =
                Query.descendants("style sheet owners", Element.class).where(StyleSheetOwner.class::isInstance);

        private final Document document;

        SheetList(Document document) {
            this.document = document;
        }

        @Override
        public List<StyleSheet> items() {
            return document.live(OWNERS).stream()
                    .map(StyleSheetOwner.class::cast)
                    .flatMap(owner -> OnOwner.sheet(owner).stream())
                    .toList();
        }
    }

    @PartialInterface(Document.class)
    static final class OnDocument {
        private OnDocument() {}

        @Getter
        static SheetList styleSheets(Document document) {
            return document.supplements().get(SheetList.class, () -> new SheetList(document));
        }
    }
}
