package dev.cutaway.internal.network.reporting;

import dev.cutaway.internal.web.url.Url;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;

/**
 * One collector of a group.
 *
 * @param priority the lowest that is not resting is used
 * @param weight its share among those of that priority
 */
record Endpoint(Url url, int priority, int weight) {
    Endpoint(Url url) {
        this(url, 1, 1);
    }

    /** https://w3c.github.io/reporting/network-reporting.html#choose-endpoint */
    static Optional<Endpoint> choose(List<Endpoint> available, RandomGenerator random) {
        int first = available.stream().mapToInt(Endpoint::priority).min().orElse(0);
        List<Endpoint> peers =
                available.stream().filter(each -> each.priority == first).toList();
        if (peers.size() < 2) {
            return peers.stream().findFirst();
        }
        long total = peers.stream().mapToLong(Endpoint::weight).sum();
        if (total == 0) {
            return Optional.of(peers.get(random.nextInt(peers.size())));
        }
        long lot = random.nextLong(total);
        int index = 0;
        while (lot >= peers.get(index).weight) {
            lot -= peers.get(index++).weight;
        }
        return Optional.of(peers.get(index));
    }
}
