package dev.cutaway.internal.renderer.modules.cssom;

import dev.cutaway.internal.renderer.bindings.Conversions;
import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsNullish;
import dev.cutaway.internal.renderer.bindings.JsObject;
import dev.cutaway.internal.renderer.bindings.JsSymbol;
import dev.cutaway.internal.renderer.bindings.JsValue;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.Realm;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.ItemList;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.Query;
import dev.cutaway.internal.renderer.core.dom.ShadowRoot;
import dev.cutaway.internal.renderer.core.html.SheetSource;
import dev.cutaway.internal.renderer.core.html.StyleSheetOwner;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The <a href="https://drafts.csswg.org/cssom/#extensions-to-the-document-or-shadow-root-interface">sheets of a document or a shadow root</a>. */
final class TreeSheets {
    private final Node root;
    private final SheetList list;
    private @Nullable JsObject observed;

    private TreeSheets(Node root) {
        this.root = root;
        list = new SheetList(root);
    }

    private static TreeSheets of(Node root) {
        return root.supplements().get(TreeSheets.class, () -> new TreeSheets(root));
    }

    /** An <a href="https://webidl.spec.whatwg.org/#es-observable-array">observable array</a>. Every method that edits an array ends by setting an item or the length. */
    private JsObject adopted(Realm realm) {
        if (observed == null) {
            JsObject array = realm.newArray(List.of());
            JsObject traps = realm.newObject();
            // Or a page could add traps through Object.prototype, and be handed the array.
            traps.set("__proto__", JsNullish.NULL);
            traps.define("set", realm.newFunction("set", arguments -> set(array, arguments.get(1), arguments.get(2))));
            observed = realm.construct("Proxy", array, traps);
        }
        return observed;
    }

    private boolean set(JsObject array, JsValue name, JsValue value) {
        if (name instanceof JsSymbol symbol) {
            array.define(symbol, value);
            return true;
        }
        String key = name.toText();
        List<SheetSource> sources = SheetSource.adoptedBy(root);
        if (key.equals("length")) {
            double length = value.toNumber();
            if (length > sources.size()) {
                return false;
            }
            array.set(key, length);
            sources.subList((int) length, sources.size()).clear();
        } else if (key.matches("\\d{1,9}")) {
            int index = Integer.parseInt(key);
            if (index > sources.size()) {
                return false;
            }
            SheetSource source = checked(Conversions.toPlatformObject(value, CssStyleSheet.class)).source;
            array.define(key, value);
            sources.subList(index, Math.min(index + 1, sources.size())).clear();
            sources.add(index, source);
        } else {
            array.define(key, value);
        }
        FrameView.of(root.document()).ifPresent(FrameView::sheetsChanged);
        return true;
    }

    private void adopt(Realm realm, List<CssStyleSheet> sheets) {
        sheets.forEach(this::checked);
        JsObject array = adopted(realm);
        array.set("length", 0);
        for (int i = 0; i < sheets.size(); i++) {
            array.set(Integer.toString(i), sheets.get(i));
        }
    }

    private CssStyleSheet checked(CssStyleSheet sheet) {
        if (sheet.owner != null || sheet.document != root.document()) {
            throw new DomException(
                    "NotAllowedError", "Only a sheet that was constructed in the same document can be adopted.");
        }
        return sheet;
    }

    @WebInterface("StyleSheetList")
    static final class SheetList extends PlatformObject implements ItemList {
        private static final Query<Element> OWNERS =
                Query.descendants("style sheet owners", Element.class).where(StyleSheetOwner.class::isInstance);

        private final Node root;

        SheetList(Node root) {
            this.root = root;
        }

        @Override
        public List<PlatformObject> items() {
            return root.live(OWNERS).stream()
                    .flatMap(owner -> OnOwner.sheet((StyleSheetOwner) owner).stream())
                    .toList();
        }
    }

    @PartialInterface(StyleSheetOwner.class)
    static final class OnOwner {
        private OnOwner() {}

        @Getter
        static Optional<PlatformObject> sheet(StyleSheetOwner owner) {
            Element element = (Element) owner;
            return owner.styleSheet()
                    .map(source -> source.wrapper(() -> new CssStyleSheet(source, element.document(), element)));
        }
    }

    @PartialInterface(Document.class)
    static final class OnDocument {
        private OnDocument() {}

        @Getter
        static SheetList styleSheets(Document root) {
            return of(root).list;
        }

        @Getter
        static JsObject adoptedStyleSheets(Document root, Realm realm) {
            return of(root).adopted(realm);
        }

        @Setter
        static void setAdoptedStyleSheets(Document root, Realm realm, List<CssStyleSheet> sheets) {
            of(root).adopt(realm, sheets);
        }
    }

    @PartialInterface(ShadowRoot.class)
    static final class OnShadowRoot {
        private OnShadowRoot() {}

        @Getter
        static SheetList styleSheets(ShadowRoot root) {
            return of(root).list;
        }

        @Getter
        static JsObject adoptedStyleSheets(ShadowRoot root, Realm realm) {
            return of(root).adopted(realm);
        }

        @Setter
        static void setAdoptedStyleSheets(ShadowRoot root, Realm realm, List<CssStyleSheet> sheets) {
            of(root).adopt(realm, sheets);
        }
    }
}
