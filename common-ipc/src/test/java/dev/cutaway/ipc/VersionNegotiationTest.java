package dev.cutaway.ipc;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.ipc.internal.bindings.Handles;
import dev.cutaway.ipc.wire.InterfaceType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

/** An old and a new peer agree on what they can say to each other. */
class VersionNegotiationTest extends TwoProcesses {
    @IpcInterface
    @IpcId(70)
    interface OldLamp {
        void turnOn();
    }

    @IpcInterface
    interface NewLamp {
        void turnOn(@MinVersion(2) int brightness);
    }

    @Test
    void aNewCallerLearnsThatItsReceiverIsOld() {
        Remote<NewLamp> lamp = connect(NewLampIpc.TYPE, OldLampIpc.TYPE, () -> heard.add("on"));
        lamp.onDisconnect(reason -> heard.add(reason.toString()));

        CompletableFuture<Integer> version = lamp.queryVersion();
        lamp.get().turnOn(50);
        lamp.requireVersion(2);
        lamp.get().turnOn(100);
        transport.runUntilIdle();

        assertThat(version).isCompletedWithValue(0);
        assertThat(heard)
                .containsExactly(
                        "on", "version too old: version 2 of OldLamp was required, but the receiver has version 0");
        assertThat(transport.badMessages()).isEmpty();
    }

    @Test
    void anOldCallerIsServedByANewReceiver() {
        Remote<OldLamp> lamp =
                connect(OldLampIpc.TYPE, NewLampIpc.TYPE, brightness -> heard.add("on at " + brightness));

        lamp.requireVersion(0);
        lamp.get().turnOn();
        CompletableFuture<Integer> version = lamp.queryVersion();
        transport.runUntilIdle();

        assertThat(version).isCompletedWithValue(2);
        assertThat(heard).containsExactly("on at 0");
    }

    /** Two versions of one interface have one id, which a single compilation does not allow. */
    private <C, R> Remote<C> connect(InterfaceType<C> caller, InterfaceType<R> callee, R implementation) {
        transport.network().tamper(frame -> {
            ByteBuffer words = ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN);
            int interfaceIdAt = 24;
            if (frame.length > interfaceIdAt
                    && (words.getInt(interfaceIdAt) == caller.id() || words.getInt(interfaceIdAt) == callee.id())) {
                words.putInt(interfaceIdAt, words.getInt(interfaceIdAt) ^ caller.id() ^ callee.id());
            }
            return frame;
        });
        Pipe<C> pipe = transport.pipe(caller, client, server);
        Handles.take(pipe.receiver())
                .<PendingReceiver<R>>as(PendingReceiver.class, callee)
                .bind(server, implementation);
        return pipe.remote().bind(client);
    }
}
