package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.web.url.Url;

/** Lets a test hold a navigation at a point, do something else, and resume it. */
public interface NavigationGate {
    NavigationGate OPEN = (point, firstUrl, url, resume) -> resume.run();

    enum Point {
        START,
        REDIRECT,
        RESPONSE,
        COMMIT
    }

    /** Runs {@code resume} on the browser's sequence, now or later. It does nothing once the navigation has ended. */
    void reach(Point point, Url firstUrl, Url url, Runnable resume);
}
