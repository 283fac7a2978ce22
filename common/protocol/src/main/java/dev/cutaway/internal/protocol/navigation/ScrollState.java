package dev.cutaway.internal.protocol.navigation;

import dev.cutaway.internal.protocol.geometry.Point;

/**
 * What a history entry <a href="https://html.spec.whatwg.org/multipage/browsing-the-web.html#persisted-user-state-restoration">remembers of scrolling</a>.
 *
 * @param manual whether {@code history.scrollRestoration} leaves it to the page
 */
public record ScrollState(Point offset, boolean manual) {
    public static final ScrollState INITIAL = new ScrollState(Point.ZERO, false);
}
