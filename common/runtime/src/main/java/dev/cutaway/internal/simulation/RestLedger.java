package dev.cutaway.internal.simulation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Counts frames on each connection, to know when none is under way.
 *
 * <p>Processes report only when idle. One can wake again only by a frame or by losing a peer, and
 * either leaves an entry open here until it reports again. So when the ledger is balanced, all are
 * at rest, and no second round is needed. This is Mattern's channel counting.
 *
 * @see <a href="https://doi.org/10.1007/BF01782776">Algorithms for distributed termination detection</a>
 */
final class RestLedger {
    private final Set<String> alive = new HashSet<>();
    private final Set<String> dead = new HashSet<>();
    // A connection's direction is keyed as [from, to].
    private final Map<List<String>, Long> inFlight = new HashMap<>();
    /** [a, b]: a has lost b. */
    private final Set<List<String>> lost = new HashSet<>();
    /** [a, b]: a is going to lose b, and has yet to deal with that. */
    private final Set<List<String>> losing = new HashSet<>();

    synchronized void add(String process) {
        alive.add(process);
    }

    synchronized void record(String process, Traffic traffic) {
        for (Map.Entry<String, Long> sent : traffic.sent().entrySet()) {
            count(process, sent.getKey(), sent.getValue());
        }
        for (Map.Entry<String, Long> handled : traffic.handled().entrySet()) {
            count(handled.getKey(), process, -handled.getValue());
        }
        for (String peer : traffic.lost()) {
            lost.add(List.of(process, peer));
            losing.remove(List.of(process, peer));
            inFlight.remove(List.of(process, peer));
            inFlight.remove(List.of(peer, process));
            expectLoss(peer, process);
        }
    }

    /** A process has ended, so its counts no longer matter, but each survivor must notice. */
    synchronized void remove(String process) {
        alive.remove(process);
        dead.add(process);
        inFlight.keySet().removeIf(direction -> direction.contains(process));
        losing.removeIf(pair -> pair.get(0).equals(process));
        lost.removeIf(pair -> pair.get(0).equals(process));
        for (String survivor : alive) {
            expectLoss(survivor, process);
        }
    }

    synchronized boolean isBalanced() {
        return inFlight.isEmpty() && losing.isEmpty();
    }

    @Override
    public synchronized String toString() {
        return "frames under way " + inFlight + ", losses not yet noticed " + losing;
    }

    private void expectLoss(String watcher, String other) {
        if (alive.contains(watcher) && !lost.contains(List.of(watcher, other))) {
            losing.add(List.of(watcher, other));
        }
    }

    private void count(String from, String to, long change) {
        List<String> direction = List.of(from, to);
        if (!dead.contains(from) && !lost.contains(direction) && !lost.contains(List.of(to, from))) {
            long left = inFlight.getOrDefault(direction, 0L) + change;
            if (left == 0) {
                inFlight.remove(direction);
            } else {
                inFlight.put(direction, left);
            }
        }
    }
}
