package dev.cutaway.ipc;

import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.bindings.Transferable;

/** A receiver of any interface, with that interface's name. */
public record InterfaceRequest(String name, End end) {
    /** Wraps a receiver. */
    public static InterfaceRequest of(PendingReceiver<?> receiver) {
        return new InterfaceRequest(receiver.type().name(), new End(PipeEnd.of(receiver.toHandle())));
    }

    /** The receiver, whose interface is not known until its name has been looked up. */
    public static final class End extends Transferable {
        private final SingleUse<PipeEnd> end;

        End(PipeEnd end) {
            this.end = new SingleUse<>("an interface request", end);
        }

        @Override
        protected Handle toHandle() {
            return end.take();
        }

        @Override
        public String toString() {
            return "receiver";
        }
    }
}
