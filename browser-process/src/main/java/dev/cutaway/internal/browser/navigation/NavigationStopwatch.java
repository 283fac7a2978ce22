package dev.cutaway.internal.browser.navigation;

import dev.cutaway.internal.protocol.navigation.NavigationTimes;
import dev.cutaway.internal.web.url.Url;
import dev.cutaway.ipc.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Takes one navigation's times for <a href="https://w3c.github.io/navigation-timing/">Navigation Timing</a>. */
final class NavigationStopwatch {
    private final Clock clock;
    private final Duration start;
    private final List<Url> redirectors = new ArrayList<>();
    private Duration firstFetchStart;
    private Duration fetchStart;
    private Duration responseStart;

    NavigationStopwatch(Clock clock) {
        this.clock = clock;
        start = clock.elapsed();
        firstFetchStart = start;
        fetchStart = start;
        responseStart = start;
    }

    void didRequest() {
        firstFetchStart = clock.elapsed();
        fetchStart = firstFetchStart;
        responseStart = fetchStart;
    }

    void didRedirectFrom(Url url) {
        redirectors.add(url);
        fetchStart = clock.elapsed();
        responseStart = fetchStart;
    }

    void didReceiveResponse() {
        responseStart = clock.elapsed();
    }

    /** The renderer is told nothing of redirects that another origin had a part in. */
    NavigationTimes timesFor(Url committed) {
        boolean crossed =
                !redirectors.stream().allMatch(url -> committed.origin().isSameOrigin(url));
        return new NavigationTimes(
                start,
                crossed ? fetchStart : firstFetchStart,
                fetchStart,
                responseStart,
                crossed ? 0 : redirectors.size(),
                crossed);
    }
}
