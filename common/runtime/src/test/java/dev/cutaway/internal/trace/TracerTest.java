package dev.cutaway.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TracerTest {
    private final TraceLog log = new TraceLog(false);
    private final TraceContext task = new TraceContext() {
        private long cause;

        @Override
        public long nanos() {
            return 0;
        }

        @Override
        public long cause() {
            return cause;
        }

        @Override
        public void setCause(long cause) {
            this.cause = cause;
        }

        @Override
        public boolean isSilenced() {
            return false;
        }
    };

    private record LockedDoor(String door, Optional<String> key, int tries) implements Finding {
        @Override
        public String why() {
            return door + " is locked";
        }

        @Override
        public String kind() {
            return "locked";
        }

        @Override
        public Level level() {
            return Level.PROBLEM;
        }

        @Override
        public String symptom() {
            return "nobody gets in";
        }

        @Override
        public String fix() {
            return "find the key";
        }
    }

    @Test
    void aDecisionCarriesItsReasonAndCausesWhatFollows() {
        Tracer tracer = new Tracer("B", 0, task, log);

        tracer.decision(
                "Entry", new LockedDoor("the gate", Optional.empty(), 2), Data.of("waited", Duration.ofSeconds(1)));
        tracer.warning("limit", "gave up");

        List<TraceEvent> events = log.drain();
        assertThat(events.get(0).why()).isEqualTo("the gate is locked");
        assertThat(events.get(0).data())
                .hasToString(
                        "{waited=1000, reason=LockedDoor, door=the gate, tries=2, finding={kind=locked, level=problem, symptom=nobody gets in, fix=find the key}}");
        assertThat(events.get(1).cause()).isEqualTo(events.get(0).id());
    }

    @Test
    void anEventThatArrivesBeforeItsCauseIsPutAfterIt() {
        List<TraceEvent> held = new ArrayList<>();
        Tracer child = new Tracer("R1", 1, task, new TraceSink() {
            @Override
            public void add(TraceEvent event) {
                held.add(event);
            }

            @Override
            public void delivered(long message, String process) {}
        });
        Tracer browser = new Tracer("B", 0, task, log);

        child.event("note", "First", Data.of());
        browser.messageArrived(child.messageSent("Host.Call", "R1", Data.of()));
        browser.event("note", "Effect", Data.of());
        held.forEach(log::add);

        assertThat(log.drain())
                .extracting(event -> event.id() + " " + event.name() + " to " + event.to() + " after " + event.cause())
                .containsExactly("1 First to null after 0", "2 Host.Call to B after 0", "3 Effect to null after 2");
    }
}
