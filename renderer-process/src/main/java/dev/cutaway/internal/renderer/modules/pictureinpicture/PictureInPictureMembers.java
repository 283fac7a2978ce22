package dev.cutaway.internal.renderer.modules.pictureinpicture;

import dev.cutaway.internal.renderer.bindings.DomException;
import dev.cutaway.internal.renderer.bindings.JsPromise;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.PartialInterface;
import dev.cutaway.internal.renderer.bindings.idl.Setter;
import dev.cutaway.internal.renderer.core.dom.Document;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.renderer.core.dom.Node;
import dev.cutaway.internal.renderer.core.dom.ShadowRoot;
import dev.cutaway.internal.renderer.core.dom.ShadowTrees;
import dev.cutaway.internal.renderer.core.frame.FeatureGate;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.modules.media.element.HtmlVideoElement;
import dev.cutaway.internal.web.policy.PolicyFeature;
import java.util.Optional;

/** What picture-in-picture adds to videos, documents and shadow roots. */
final class PictureInPictureMembers {
    private PictureInPictureMembers() {}

    private static Optional<Element> elementIn(Document document, Node root) {
        return Window.showing(document)
                .flatMap(window -> PictureInPicture.of(window).video())
                .map(video -> (Element) ShadowTrees.retarget(video, root))
                .filter(element -> element.root().equals(root) || (root == document && !element.isConnected()));
    }

    @PartialInterface(value = HtmlVideoElement.class, handlers = "enterpictureinpicture leavepictureinpicture")
    static final class OfVideo {
        private OfVideo() {}

        @Operation
        static JsPromise requestPictureInPicture(HtmlVideoElement self) {
            return PictureInPicture.of(Window.showing(self.document())
                            .orElseThrow(() -> DomException.invalidState(
                                    PictureInPicture.FAILED + "The element is no longer associated with a document.")))
                    .request(self);
        }

        @Getter
        static boolean disablePictureInPicture(HtmlVideoElement self) {
            return self.has(PictureInPicture.DISABLED);
        }

        @Setter
        static void setDisablePictureInPicture(HtmlVideoElement self, boolean disabled) {
            if (disabled) {
                self.setAttribute(PictureInPicture.DISABLED, "");
            } else {
                self.removeAttribute(PictureInPicture.DISABLED);
            }
        }
    }

    @PartialInterface(Document.class)
    static final class OfDocument {
        private OfDocument() {}

        @Getter
        static boolean pictureInPictureEnabled(Document self) {
            return Window.showing(self)
                    .filter(window -> FeatureGate.isAvailable(window, PolicyFeature.PICTURE_IN_PICTURE))
                    .isPresent();
        }

        @Getter
        static Optional<Element> pictureInPictureElement(Document self) {
            return elementIn(self, self);
        }

        @Operation
        static JsPromise exitPictureInPicture(Document self) {
            return Window.showing(self)
                    .map(PictureInPicture::of)
                    .filter(state -> state.video().isPresent())
                    .orElseThrow(
                            () -> DomException.invalidState(
                                    "Failed to execute 'exitPictureInPicture' on 'Document': There is no Picture-in-Picture element in this document."))
                    .exit();
        }
    }

    @PartialInterface(ShadowRoot.class)
    static final class OfShadowRoot {
        private OfShadowRoot() {}

        @Getter
        static Optional<Element> pictureInPictureElement(ShadowRoot self) {
            return elementIn(self.document(), self);
        }
    }
}
