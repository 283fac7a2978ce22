package dev.cutaway.internal.renderer.bindings.graal;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Optional;
import java.util.function.Function;

/**
 * Now and then asks whether a {@link Cycle} is endless, and if so hangs the thread. It counts turns and not time, so a
 * page hangs at the same point on every machine.
 */
final class TurnCounter {
    private static final int FIRST_LOOK = 100;
    private static final int LONGEST_GAP = 100_000;

    private final Function<String, Optional<Cycle>> parser;
    private Optional<Cycle> cycle = Optional.empty();
    private int gap = FIRST_LOOK;
    private long turnsToNextLook = FIRST_LOOK;

    TurnCounter(Function<String, Optional<Cycle>> parser) {
        this.parser = parser;
    }

    /** Counts a whole turn. */
    boolean isTimeToLook() {
        return --turnsToNextLook == 0;
    }

    void look(Node code, VirtualFrame frame) {
        SourceSection source = code.getSourceSection();
        if (cycle.isEmpty() && source != null) {
            cycle = parser.apply(Cycle.textOf(source));
        }
        if (cycle.isEmpty()) {
            // The count goes on below zero, so there is no other look.
            return;
        }
        GraalRealm realm = GraalRealm.running();
        if (EndlessProof.holds(cycle.get(), new LiveValues(realm, code, frame))) {
            realm.hang();
        }
        gap = Math.min(2 * gap, LONGEST_GAP);
        turnsToNextLook = gap;
    }
}
