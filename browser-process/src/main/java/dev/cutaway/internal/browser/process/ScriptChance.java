package dev.cutaway.internal.browser.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * Seeds the random numbers of each document and service worker. A seed follows from the run's chance, the URLs, and how many
 * have had those before, and not from a process or the order of unrelated commits. So a page makes up the same ids under
 * every process model and schedule, and can be given a real server's earlier answers.
 */
public final class ScriptChance {
    private final long ofRun;
    private final Map<Long, Integer> handedOut = new HashMap<>();

    /** Make it before anything else draws a number. */
    public ScriptChance(Environment environment) {
        ofRun = environment.random().nextLong();
    }

    /** @param embedder the parent document's URL, which tells one {@code about:blank} from another */
    public long next(Url url, Optional<Url> embedder) {
        String place = ofRun + " " + url.href() + " " + embedder.map(Url::href).orElse("");
        long key = hash(place);
        return hash(key + " " + handedOut.merge(key, 1, Integer::sum));
    }

    private static long hash(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).getLeastSignificantBits();
    }
}
