package dev.cutaway.ipc;

import dev.cutaway.ipc.wire.Handle;
import dev.cutaway.ipc.wire.Transferable;

/** A receiver of any interface, with that interface's name. */
public record InterfaceRequest(String name, End end) {
    /** Wraps a receiver. */
    public static InterfaceRequest of(PendingReceiver<?> receiver) {
        return new InterfaceRequest(receiver.type().name(), End.fromHandle(receiver.toHandle()));
    }

    /** The receiver, whose interface is not known until its name has been looked up. */
    public static final class End implements Transferable {
        private final SingleUse<PipeEnd> end;

        private End(PipeEnd end) {
            this.end = new SingleUse<>("an interface request", end);
        }

        /** For generated code. */
        public static End fromHandle(Handle handle) {
            return new End(PipeEnd.of(handle));
        }

        @Override
        public Handle toHandle() {
            return end.take();
        }

        @Override
        public String toString() {
            return "receiver";
        }
    }
}
