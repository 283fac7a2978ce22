package dev.cutaway.internal.renderer.loader;

/**
 * What the element behind a request adds to it.
 *
 * @param integrity the attribute's value, or empty
 * @param module whether it is a module script, which must have a JavaScript MIME type
 */
public record ElementHints(String nonce, boolean parserInserted, String integrity, boolean module) {
    public static final ElementHints NONE = new ElementHints("", false, "");

    public ElementHints(String nonce, boolean parserInserted, String integrity) {
        this(nonce, parserInserted, integrity, false);
    }

    public ElementHints module(boolean isModule) {
        return new ElementHints(nonce, parserInserted, integrity, isModule);
    }
}
