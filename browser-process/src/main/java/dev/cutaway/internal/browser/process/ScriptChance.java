package dev.cutaway.internal.browser.process;

import dev.cutaway.internal.protocol.chance.Chance;
import dev.cutaway.internal.web.url.Url;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Seeds the random numbers of each document and service worker. A seed follows from the run's chance, the URLs, and how many
 * have had those before, and not from a process or the order of unrelated commits. So a page makes up the same ids under
 * every process model and schedule, and can be given a real server's earlier answers.
 */
public final class ScriptChance {
    private final Chance ofRun;
    private final Map<Long, Integer> handedOut = new HashMap<>();

    /** Make it before anything else draws a number. */
    public ScriptChance(Environment environment, Optional<Chance> secret) {
        ofRun = secret.orElseGet(() -> Chance.of(environment.random().nextLong()));
    }

    /** @param embedder the parent document's URL, which tells one {@code about:blank} from another */
    public Chance next(Url url, Optional<Url> embedder) {
        Chance ofPlace = ofRun.derive(url.href() + " " + embedder.map(Url::href).orElse(""));
        return ofPlace.derive(
                handedOut.merge(ofPlace.weakSeed(), 1, Integer::sum).toString());
    }
}
