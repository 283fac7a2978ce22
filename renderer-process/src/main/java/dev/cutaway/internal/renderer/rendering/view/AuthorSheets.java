package dev.cutaway.internal.renderer.rendering.view;

import dev.cutaway.internal.protocol.geometry.Size;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.html.StyleSheetOwner;
import dev.cutaway.internal.renderer.rendering.css.MediaQuery;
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
