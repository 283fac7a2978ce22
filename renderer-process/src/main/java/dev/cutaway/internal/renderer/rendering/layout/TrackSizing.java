package dev.cutaway.internal.renderer.rendering.layout;

import dev.cutaway.internal.renderer.rendering.css.Value;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The <a href="https://drafts.csswg.org/css-grid-2/#algo-track-sizing">track sizing algorithm</a>, for one axis. */
final class TrackSizing {
    /** What an item asks of the tracks that it spans, margins included. */
    record Demand(List<GridTrack> tracks, double minimum, ContentWidths content) {
        Demand and(Demand other) {
            return new Demand(tracks, Math.max(minimum, other.minimum), content.above(other.content));
        }

        boolean isFlexible() {
            return tracks.stream().anyMatch(GridTrack::isFlexible);
        }
    }

    /** The rounds in which <a href="https://drafts.csswg.org/css-grid-2/#algo-spanning-items">items widen their tracks</a>. */
    private enum Round {
        INTRINSIC_MINIMUMS,
        CONTENT_MINIMUMS,
        MAX_CONTENT_MINIMUMS,
        INTRINSIC_MAXIMUMS,
        MAX_CONTENT_MAXIMUMS;

        boolean growsBase() {
            return compareTo(INTRINSIC_MAXIMUMS) < 0;
        }

        double size(GridTrack track) {
            return growsBase() ? track.base : track.finiteLimit();
        }

        double asked(Demand demand) {
            return switch (this) {
                case INTRINSIC_MINIMUMS -> demand.minimum;
                case CONTENT_MINIMUMS, INTRINSIC_MAXIMUMS -> demand.content.min();
                default -> demand.content.max();
            };
        }

        boolean affects(GridTrack track) {
            return switch (this) {
                case INTRINSIC_MINIMUMS -> track.min instanceof Value.Keyword;
                case CONTENT_MINIMUMS -> track.min instanceof Value.Keyword && !track.min.equals(Value.AUTO);
                case MAX_CONTENT_MINIMUMS -> track.min.css().equals("max-content");
                case INTRINSIC_MAXIMUMS -> track.max instanceof Value.Keyword;
                case MAX_CONTENT_MAXIMUMS -> track.growsToMaxContent();
            };
        }

        double headroom(GridTrack track) {
            if (growsBase()) {
                return track.limit - track.base;
            }
            return Double.isInfinite(track.limit) || track.infinitelyGrowable ? headroomBeyondLimit(track) : 0;
        }

        double headroomBeyondLimit(GridTrack track) {
            return this == MAX_CONTENT_MAXIMUMS ? Math.max(0, track.cap - size(track)) : Double.POSITIVE_INFINITY;
        }
    }

    private final List<GridTrack> tracks;
    private final List<Demand> demands;
    private final double gap;

    /** Sizes the tracks for their content, which is as narrow as they get. */
    TrackSizing(List<GridTrack> tracks, List<Demand> demands, double gap) {
        this.tracks = tracks;
        this.demands = demands;
        this.gap = gap;
        demands.stream()
                .collect(Collectors.groupingBy(
                        demand -> demand.isFlexible() ? Integer.MAX_VALUE : demand.tracks.size(),
                        TreeMap::new,
                        Collectors.toList()))
                .forEach((span, group) -> {
                    for (Round round : Round.values()) {
                        if (round.growsBase() || span != Integer.MAX_VALUE) {
                            accommodate(group, round);
                        }
                    }
                });
        tracks.forEach(track -> track.limit = track.finiteLimit());
    }

    double total() {
        return extent(tracks, track -> track.base);
    }

    /** Lets the tracks grow into the room, or where that is NaN, as far as their content asks. */
    void grow(double room) {
        if (Double.isNaN(room)) {
            tracks.forEach(track -> track.base = track.limit);
        } else {
            Map<GridTrack, Double> shares = new HashMap<>();
            share(room - total(), tracks, track -> track.limit - track.base, shares);
            shares.forEach((track, share) -> track.base += share);
        }
        // https://drafts.csswg.org/css-grid-2/#algo-flex-tracks
        double fraction = Double.isNaN(room) ? fractionForContent() : fraction(tracks, room);
        double owed = 0;
        for (GridTrack track : tracks) {
            double exact = fraction * track.flex() + owed;
            double size = Sizing.snap(exact + 1e-9);
            if (track.isFlexible() && size >= track.base) {
                track.base = size;
                owed = Math.max(0, exact - size);
            }
        }
    }

    // https://drafts.csswg.org/css-grid-2/#algo-stretch
    void stretch(double room) {
        Map<GridTrack, Double> shares = new HashMap<>();
        share(
                room - total(),
                tracks.stream().filter(track -> track.max.equals(Value.AUTO)).toList(),
                track -> Double.POSITIVE_INFINITY,
                shares);
        shares.forEach((track, share) -> track.base += share);
    }

    // https://drafts.csswg.org/css-grid-2/#extra-space
    private void accommodate(List<Demand> group, Round round) {
        Map<GridTrack, Double> planned = new HashMap<>();
        for (Demand demand : group) {
            boolean flexible = demand.isFlexible();
            List<GridTrack> affected = demand.tracks.stream()
                    .filter(track -> round.affects(track) && track.isFlexible() == flexible)
                    .toList();
            double extra = Math.max(0, round.asked(demand) - extent(demand.tracks, round::size));
            double factors = affected.stream().mapToDouble(GridTrack::flex).sum();
            Map<GridTrack, Double> shares = new HashMap<>();
            if (factors > 0) {
                affected.forEach(track -> shares.put(track, Sizing.snap(extra * track.flex() / factors)));
            } else {
                double left = share(extra, affected, round::headroom, shares);
                List<GridTrack> elastic = affected.stream()
                        .filter(track -> round == Round.MAX_CONTENT_MINIMUMS
                                ? track.growsToMaxContent()
                                : track.max instanceof Value.Keyword)
                        .toList();
                share(
                        left,
                        elastic.isEmpty() ? affected : elastic,
                        track -> round.headroomBeyondLimit(track) - shares.getOrDefault(track, 0.0),
                        shares);
            }
            shares.forEach((track, share) -> planned.merge(track, share, Math::max));
        }
        planned.forEach((track, increase) -> {
            if (round.growsBase()) {
                track.base += increase;
                track.limit = Math.max(track.limit, track.base);
            } else {
                track.infinitelyGrowable = round == Round.INTRINSIC_MAXIMUMS && Double.isInfinite(track.limit);
                track.limit = track.finiteLimit() + increase;
            }
        });
    }

    /** Adds equal shares, as far as each track has headroom, and returns what is left. */
    private static double share(
            double amount, List<GridTrack> among, ToDoubleFunction<GridTrack> headroom, Map<GridTrack, Double> shares) {
        double left = Math.max(0, amount);
        int waiting = among.size();
        for (GridTrack track :
                among.stream().sorted(Comparator.comparingDouble(headroom)).toList()) {
            double share = Math.max(0, Math.min(headroom.applyAsDouble(track), Sizing.snap(left / waiting--)));
            shares.merge(track, share, Double::sum);
            left -= share;
        }
        return left;
    }

    private double fractionForContent() {
        double fraction = 0;
        for (GridTrack track : tracks) {
            fraction = track.isFlexible() ? Math.max(fraction, track.base / Math.max(1, track.flex())) : fraction;
        }
        for (Demand demand : demands) {
            fraction =
                    demand.isFlexible() ? Math.max(fraction, fraction(demand.tracks, demand.content.max())) : fraction;
        }
        return fraction;
    }

    // https://drafts.csswg.org/css-grid-2/#algo-find-fr-size
    private double fraction(List<GridTrack> among, double room) {
        Set<GridTrack> flexible =
                among.stream().filter(GridTrack::isFlexible).collect(Collectors.toCollection(LinkedHashSet::new));
        while (true) {
            double left = room - extent(among, track -> flexible.contains(track) ? 0 : track.base);
            double fraction = left
                    / Math.max(1, flexible.stream().mapToDouble(GridTrack::flex).sum());
            if (!flexible.removeIf(track -> fraction * track.flex() < track.base)) {
                return flexible.isEmpty() ? 0 : fraction;
            }
        }
    }

    private double extent(List<GridTrack> some, ToDoubleFunction<GridTrack> size) {
        return some.stream().mapToDouble(size).sum() + gap * Math.max(0, some.size() - 1);
    }
}
