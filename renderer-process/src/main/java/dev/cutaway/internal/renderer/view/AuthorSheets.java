package dev.cutaway.internal.renderer.view;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.css.MediaQuery;
import dev.cutaway.internal.renderer.dom.Document;
import dev.cutaway.internal.renderer.dom.Element;
import dev.cutaway.internal.renderer.dom.Node;
import dev.cutaway.internal.renderer.html.StyleSheetOwner;
import java.util.ArrayList;
import java.util.List;

/** A page's own style sheets. */
final class AuthorSheets {
    private AuthorSheets() {}

    /** The texts of those that apply, in tree order. */
    static List<String> of(Document document, Size viewport) {
        List<String> sheets = new ArrayList<>();
        for (Node node = document; node != null; node = node.following(document)) {
            if (node instanceof StyleSheetOwner owner
                    && MediaQuery.parse(((Element) node).attribute("media").orElse(""))
                            .matches(viewport)) {
                owner.styleSheetText().ifPresent(sheets::add);
            }
        }
        return sheets;
    }
}
