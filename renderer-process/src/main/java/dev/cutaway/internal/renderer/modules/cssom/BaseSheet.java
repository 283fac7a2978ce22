package dev.cutaway.internal.renderer.modules.cssom;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.html.SheetSource;
import dev.cutaway.internal.renderer.core.html.StyleSheetOwner;
import dev.cutaway.internal.renderer.rendering.view.FrameView;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What <a href="https://drafts.csswg.org/cssom/#the-stylesheet-interface">any style sheet</a> has, apart from its rules. */
@WebInterface("StyleSheet")
abstract class BaseSheet extends PlatformObject {
    final SheetSource source;
    final Document document;

    /** Null for a constructed sheet. */
    final @Nullable Element owner;

    private final MediaList media = new MediaList(this::mediaText, this::setMediaText);

    BaseSheet(SheetSource source, Document document, @Nullable Element owner) {
        this.source = source;
        this.document = document;
        this.owner = owner;
    }

    @Getter
    String type() {
        return "text/css";
    }

    @Getter
    Optional<String> href() {
        return source.url();
    }

    @Getter
    @Nullable
    Element ownerNode() {
        return owner instanceof StyleSheetOwner current && current.styleSheet().equals(Optional.of(source))
                ? owner
                : null;
    }

    /** Only an imported sheet has one, and those are not fetched. */
    @Getter
    @Nullable
    CssStyleSheet parentStyleSheet() {
        return null;
    }

    @Getter
    Optional<String> title() {
        return ownersAttribute("title").filter(title -> !title.isEmpty());
    }

    @Getter
    MediaList media() {
        return media;
    }

    @Getter
    boolean disabled() {
        return source.isDisabled();
    }

    @Setter
    void setDisabled(boolean disabled) {
        source.setDisabled(disabled);
        restyle();
    }

    final void restyle() {
        FrameView.of(document).ifPresent(FrameView::sheetsChanged);
    }

    private String mediaText() {
        return source.media().or(() -> ownersAttribute("media")).orElse("");
    }

    private void setMediaText(String text) {
        source.setMedia(Optional.of(text));
        restyle();
    }

    private Optional<String> ownersAttribute(String name) {
        return owner == null ? Optional.empty() : owner.attribute(name);
    }
}
