package dev.cutaway.ipc.internal.socket;

import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;

/** The broker's word that one process may connect to another, signed with the other's secret. */
record Introduction(String from, String to, long serial, byte[] signature) {
    static Introduction sign(String from, String to, long serial, Secret secretOfTo) {
        return new Introduction(from, to, serial, secretOfTo.sign(text(from, to, serial)));
    }

    static Introduction read(PickleReader in) {
        return new Introduction(in.readString(), in.readString(), in.readInt64(), in.readBytes());
    }

    Pickle writeTo(Pickle out) {
        return out.writeString(from).writeString(to).writeInt64(serial).writeBytes(signature);
    }

    boolean isSignedWith(Secret secret) {
        return secret.verifies(text(from, to, serial), signature);
    }

    private static String text(String from, String to, long serial) {
        return String.join(" ", "introduction", from, to, Long.toString(serial));
    }
}
