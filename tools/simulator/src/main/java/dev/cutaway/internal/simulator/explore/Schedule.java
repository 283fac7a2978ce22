package dev.cutaway.internal.simulator.explore;

import dev.cutaway.formats.Event;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.formats.RunReport;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One step's events, each under a name that stays the same from one schedule to another, as ids do not. */
final class Schedule {
    private static final List<String> TELLING_FIELDS = List.of("text", "url", "type");

    private final Map<String, String> roleOfProcess = new HashMap<>();
    private final Map<Long, Moment> byId = new HashMap<>();
    private final Map<String, Moment> byName = new LinkedHashMap<>();

    /**
     * An event in its schedule.
     *
     * @param place the process in which its order counts: for a message, the receiver
     * @param position its order there: a message is traced when it is sent, so its arrival shows in its first effect
     */
    record Moment(String name, String description, String place, long position, Event event) {}

    Schedule(RunReport report, int step) {
        for (ProcessReport process : report.processes()) {
            roleOfProcess.put(
                    process.name(),
                    process.lock().map(lock -> "the renderer of " + lock).orElse("the " + process.type() + " process"));
        }
        List<Event> events = report.steps().get(step).events();
        Map<Long, Long> firstEffects = new HashMap<>();
        events.forEach(event -> event.cause().ifPresent(cause -> firstEffects.putIfAbsent(cause, event.id())));
        Map<String, Integer> occurrences = new HashMap<>();
        for (Event event : events) {
            String description = describe(event);
            // The same message can have two causes, and which came first is just what may differ.
            String identity = description + " after "
                    + causeOf(event).map(Schedule::rootOf).orElse("");
            String name = identity + " #" + occurrences.merge(identity, 1, Integer::sum);
            long position = event.to().isPresent() ? firstEffects.getOrDefault(event.id(), event.id()) : event.id();
            Moment moment = new Moment(name, description, role(event.to().orElse(event.process())), position, event);
            byId.put(event.id(), moment);
            byName.put(name, moment);
        }
    }

    List<Moment> moments() {
        return List.copyOf(byName.values());
    }

    /** This schedule's counterpart of another's moment. */
    Optional<Moment> counterpartOf(Moment other) {
        return Optional.ofNullable(byName.get(other.name()));
    }

    /** Whether this schedule has counterparts of both, and in this order. */
    boolean hasInOrder(Moment first, Moment second) {
        Moment earlier = byName.get(first.name());
        Moment later = byName.get(second.name());
        return earlier != null && later != null && earlier.position() < later.position();
    }

    /** The moment, then what led to it, back to the start of the step. */
    List<Moment> ancestry(Moment moment) {
        List<Moment> chain = new ArrayList<>();
        for (Optional<Moment> next = Optional.of(moment);
                next.isPresent();
                next = causeOf(next.get().event())) {
            chain.add(next.get());
        }
        return chain;
    }

    private Optional<Moment> causeOf(Event event) {
        return event.cause().isPresent()
                ? Optional.ofNullable(byId.get(event.cause().getAsLong()))
                : Optional.empty();
    }

    private static String rootOf(Moment cause) {
        return cause.event().kind().equals("message") ? cause.description() : "";
    }

    private String describe(Event event) {
        if (event.to().isPresent()) {
            return "%s from %s to %s"
                    .formatted(
                            event.name(), role(event.process()), role(event.to().get()));
        }
        String detail = TELLING_FIELDS.stream()
                .map(event.data()::get)
                .filter(Objects::nonNull)
                .findFirst()
                .map(value -> " \"" + value + "\"")
                .orElse("");
        return Outcome.withoutRandomIds(event.name() + detail + " in " + role(event.process()));
    }

    private String role(String process) {
        return roleOfProcess.getOrDefault(process, process);
    }
}
