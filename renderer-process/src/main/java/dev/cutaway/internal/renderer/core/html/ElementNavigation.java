package dev.cutaway.internal.renderer.core.html;

import dev.cutaway.internal.protocol.frame.TabChoice;
import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.core.dom.Element;
import dev.cutaway.internal.web.policy.ReferrerPolicy;
import dev.cutaway.internal.web.text.Ascii;
import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Where a link or a form leads.
 *
 * @param source the link, or the form's submitter, or else the form
 * @param target the name of a frame, a keyword such as {@code _blank}, or ""
 * @param rel the words of the {@code rel} attribute, in lower case
 * @param referrerPolicy the element's own
 * @param download the {@code download} attribute of a link
 * @param post the body of a form whose method is POST
 * @param formData the {@code FormData} of such a form
 * @param withdrawn whether the form has been sent anew while this waited for its task
 */
public record ElementNavigation(
        Url url,
        Cause cause,
        Element source,
        String target,
        List<String> rel,
        Optional<ReferrerPolicy> referrerPolicy,
        Optional<String> download,
        Optional<PostBody> post,
        Optional<PlatformObject> formData,
        BooleanSupplier withdrawn,
        TabChoice choice) {
    /** A target that looks like <a href="https://html.spec.whatwg.org/#get-an-element's-target">an attribute left open</a> could carry the page's markup away. */
    public ElementNavigation {
        if (target.contains("<") && !Ascii.all(target, c -> c != '\t' && c != '\n' && c != '\r')) {
            target = "_blank";
        }
    }

    /** The kind of element. */
    public enum Cause {
        LINK,
        FORM
    }

    /** An encoded form. */
    public record PostBody(String contentType, byte[] bytes) {}

    public boolean noReferrer() {
        return rel.contains("noreferrer");
    }

    // https://html.spec.whatwg.org/#get-an-element's-noopener
    public boolean noOpener() {
        return rel.contains("noopener")
                || noReferrer()
                || (target.equalsIgnoreCase("_blank") && !rel.contains("opener"));
    }
}
