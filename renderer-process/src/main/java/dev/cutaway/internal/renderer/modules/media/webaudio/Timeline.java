package dev.cutaway.internal.renderer.modules.media.webaudio;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The <a href="https://webaudio.github.io/web-audio-api/#dfn-automation-event">automation events</a> of a parameter. */
final class Timeline {
    enum Approach {
        STEP,
        LINEAR,
        EXPONENTIAL
    }

    /** The events of one instant: the first says how it is reached, and the last how it is left. */
    private record Point(Approach approach, double arrival, double departure) {}

    private final NavigableMap<Double, Point> points = new TreeMap<>();
    private double withoutEvents;

    Timeline(double value) {
        withoutEvents = value;
    }

    /** Sets the value from now on, which cancelling does not undo. */
    void set(double value, double now) {
        withoutEvents = value;
        add(value, now, Approach.STEP, now);
    }

    void add(double value, double time, Approach approach, double now) {
        double at = Math.max(time, now);
        if (approach != Approach.STEP && points.floorKey(at) == null) {
            add(withoutEvents, now, Approach.STEP, now);
        }
        points.merge(
                at,
                new Point(approach, value, value),
                (first, last) -> new Point(first.approach, first.arrival, value));
    }

    void cancelFrom(double time) {
        points.tailMap(time, true).clear();
    }

    double valueAt(double time) {
        Map.Entry<Double, Point> before = points.floorEntry(time);
        Map.Entry<Double, Point> after = points.higherEntry(time);
        if (before == null) {
            return withoutEvents;
        }
        double from = before.getValue().departure;
        if (after == null) {
            return from;
        }
        double part = (time - before.getKey()) / (after.getKey() - before.getKey());
        double to = after.getValue().arrival;
        return switch (after.getValue().approach) {
            case STEP -> from;
            case LINEAR -> from + (to - from) * part;
            case EXPONENTIAL -> from * to > 0 ? from * Math.pow(to / from, part) : from;
        };
    }
}
