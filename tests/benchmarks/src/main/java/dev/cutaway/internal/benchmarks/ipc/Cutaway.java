package dev.cutaway.internal.benchmarks.ipc;

import dev.cutaway.ipc.DataPipe;
import dev.cutaway.ipc.DataPipeWriter;
import dev.cutaway.ipc.DisconnectReason;
import dev.cutaway.ipc.Invitation;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.IpcProcess;
import dev.cutaway.ipc.Sequence;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.CompletableFuture;

/** This library, with both ends on their event loops or each on a sequence with a thread of its own. */
final class Cutaway implements Contender {
    @IpcInterface
    interface Service {
        CompletableFuture<byte[]> echo(byte[] bytes);

        void drop(byte[] bytes);

        void drain(DataPipe pipe);

        /** Answers when the pipe has given this many bytes in all. */
        CompletableFuture<Void> awaitDrained(long bytes);
    }

    private final IpcProcess process = IpcProcess.startBroker();
    private final Sequence sequence;
    private final Service service;
    private final DataPipeWriter writer;
    private final byte[] message = new byte[MESSAGE_BYTES];
    private final byte[] chunk = new byte[CHUNK_BYTES];
    private long written;
    private Rally rally = new Rally(new long[0], () -> {});

    Cutaway(boolean hop) throws IOException {
        Invitation<Service> invitation = process.invite("server", ServiceIpc.TYPE);
        invitation.start(ServerJvm.command(Cutaway.class, Boolean.toString(hop)));
        sequence = sequenceOf(process, hop);
        service = invitation.remote().bind(sequence).get();
        writer = CompletableFuture.supplyAsync(() -> DataPipeWriter.create(sequence), sequence::post)
                .join();
        service.drain(writer.pipe());
        service.echo(message).join();
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (IpcProcess process = IpcProcess.join()) {
            Sequence sequence = sequenceOf(process, Boolean.parseBoolean(arguments[0]));
            process.invitedReceiver(ServiceIpc.TYPE).bind(sequence, new Sink(sequence));
            process.awaitEnd();
        }
    }

    @Override
    public void roundTrips(long[] nanos) {
        rally = new Rally(
                nanos,
                () -> sequence.whenDone(
                        service.echo(message), reply -> rally.onReply(), rally.done::completeExceptionally));
        sequence.post(rally::serve);
        rally.done.join();
    }

    @Override
    public void oneWay(int messages) {
        for (int i = 1; i < messages; i++) {
            service.drop(message);
        }
        service.echo(message).join();
    }

    @Override
    public void bulk(int chunks) {
        written += (long) chunks * CHUNK_BYTES;
        sequence.post(() -> write(chunks));
        service.awaitDrained(written).join();
    }

    @Override
    public void close() {
        process.close();
    }

    private void write(int chunks) {
        int left = chunks;
        for (; left > 0 && writer.isWritable(); left--) {
            writer.write(chunk);
        }
        int rest = left;
        if (rest > 0) {
            writer.whenWritable(() -> write(rest));
        }
    }

    private static Sequence sequenceOf(IpcProcess process, boolean hop) {
        return hop ? process.newSequence("main") : process.ioSequence();
    }

    private static final class Sink implements Service, DataPipe.Listener {
        private final Sequence sequence;
        private final byte[] ownMemory = new byte[CHUNK_BYTES];
        private CompletableFuture<Void> drained = new CompletableFuture<>();
        private long read;
        private long awaited;

        Sink(Sequence sequence) {
            this.sequence = sequence;
        }

        @Override
        public CompletableFuture<byte[]> echo(byte[] bytes) {
            return CompletableFuture.completedFuture(bytes);
        }

        @Override
        public void drop(byte[] bytes) {}

        @Override
        public void drain(DataPipe pipe) {
            pipe.read(sequence, this);
        }

        @Override
        public CompletableFuture<Void> awaitDrained(long bytes) {
            awaited = bytes;
            drained = read >= awaited ? CompletableFuture.completedFuture(null) : new CompletableFuture<>();
            return drained;
        }

        @Override
        public void onData(ByteBuffer bytes) {
            read += bytes.remaining();
            bytes.get(ownMemory, 0, bytes.remaining());
            if (read >= awaited) {
                drained.complete(null);
            }
        }

        @Override
        public void onEnd() {}

        @Override
        public void onBroken(DisconnectReason reason) {}
    }
}
