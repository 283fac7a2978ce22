package dev.cutaway.internal.renderer.core.scope;

import dev.cutaway.internal.protocol.chance.Chance;

/** A scope's numbers that cannot be guessed from the others that it has shown, yet repeat with the same chance. */
public final class StrongRandom {
    private final Chance chance;
    private long drawn;

    public StrongRandom(Chance chance) {
        this.chance = chance;
    }

    public Chance next() {
        return chance.derive(Long.toString(drawn++));
    }

    public void fill(byte[] bytes) {
        for (int at = 0; at < bytes.length; at += Chance.BYTES) {
            System.arraycopy(next().bits(), 0, bytes, at, Math.min(Chance.BYTES, bytes.length - at));
        }
    }
}
