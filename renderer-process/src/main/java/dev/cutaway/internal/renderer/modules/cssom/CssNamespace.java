package dev.cutaway.internal.renderer.modules.cssom;

import dev.cutaway.internal.renderer.bindings.PlatformObject;
import dev.cutaway.internal.renderer.bindings.idl.Current;
import dev.cutaway.internal.renderer.bindings.idl.Getter;
import dev.cutaway.internal.renderer.bindings.idl.Operation;
import dev.cutaway.internal.renderer.bindings.idl.WebInterface;
import dev.cutaway.internal.renderer.core.css.Escapes;
import dev.cutaway.internal.renderer.core.frame.Window;
import dev.cutaway.internal.renderer.modules.worklet.AnimationWorklet;
import dev.cutaway.internal.renderer.rendering.css.CssParser;

/** The <a href="https://drafts.csswg.org/cssom/#namespacedef-css">{@code CSS}</a> object. */
@WebInterface("CSS")
final class CssNamespace extends PlatformObject {
    private CssNamespace() {}

    @Getter
    static AnimationWorklet animationWorklet(@Current Window window) {
        return AnimationWorklet.of(window);
    }

    @Operation
    static String escape(String identifier) {
        return Escapes.identifier(identifier);
    }

    @Operation
    static boolean supports(@Current Window window, String property, String value) {
        return supports(window, property + ": " + value);
    }

    /** It answers for Cutaway, so that a page takes its fallback. Chromium may have said yes, so a no is reported. */
    @Operation
    static boolean supports(@Current Window window, String condition) {
        boolean supported = CssParser.supports(condition);
        if (!supported) {
            window.testedInVain("the CSS " + condition);
        }
        return supported;
    }
}
