package dev.cutaway.ipc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BulkDataTest extends TwoProcesses {
    private static final int MEGABYTE = 1024 * 1024;

    @Test
    void streamsOfAnySizeArriveWholeHoweverTheyAreCut() {
        Random random = new Random(1);
        for (int size : new int[] {0, 1, MEGABYTE, MEGABYTE + 1, 5 * MEGABYTE + 3}) {
            byte[] bytes = new byte[size];
            random.nextBytes(bytes);
            DataPipeWriter writer = DataPipeWriter.create(client);
            CompletableFuture<byte[]> read = send(writer.pipe()).readAll(server, size);

            for (int at = 0, length; at < size; at += length) {
                length = Math.min(size - at, 1 + random.nextInt(random.nextBoolean() ? 5000 : 400_000));
                writer.write(ByteBuffer.wrap(bytes, at, length));
                if (random.nextBoolean()) {
                    transport.runUntilIdle();
                }
            }
            writer.close();
            transport.runUntilIdle();

            assertThat(Arrays.mismatch(read.getNow(null), bytes)).isEqualTo(-1);
        }
        assertThat(transport.openEnds(client) + transport.openEnds(server)).isEqualTo(2);
    }

    @Test
    void aPausedReaderHoldsItsWriterUp() {
        DataPipeWriter writer = DataPipeWriter.create(client);
        DataPipeReader reader = send(writer.pipe()).readChunks(server, chunk -> {}, () -> {}, reason -> {});
        reader.pause();
        transport.runUntilIdle();

        int written = 0;
        for (; writer.isWritable(); written += 1024) {
            writer.write(new byte[1024]);
            transport.runUntilIdle();
        }
        writer.whenWritable(() -> heard.add("writable"));
        transport.runUntilIdle();
        assertThat(written).isEqualTo(MEGABYTE);
        assertThat(heard).isEmpty();

        reader.resume();
        transport.runUntilIdle();
        assertThat(heard).containsExactly("writable");
    }

    @Test
    void anAbortedOrOverlongStreamNeverPassesForAWholeOne() {
        DataPipeWriter writer = DataPipeWriter.create(client);
        CompletableFuture<byte[]> aborted = send(writer.pipe()).readAll(server, 10);
        CompletableFuture<byte[]> overlong =
                send(DataPipe.of(client, new byte[11])).readAll(server, 10);
        writer.write(new byte[5]);

        writer.abort("the connection was reset");
        transport.runUntilIdle();

        assertThat(failureOf(aborted)).hasMessageContaining("the connection was reset");
        assertThat(failureOf(overlong)).hasMessageContaining("more than 10 bytes");
    }

    @Test
    void aWriterHearsThatNobodyWillRead() {
        DataPipeWriter writer = DataPipeWriter.create(client).onDisconnect(reason -> heard.add("reader gone"));

        send(writer.pipe()).close();
        transport.runUntilIdle();

        assertThat(heard).containsExactly("reader gone");
    }

    @Test
    void sharedMemoryIsSharedAndReadOnlyWhenSentSo() {
        SharedMemory memory = SharedMemory.allocate(client, 4);
        remote.get().share(memory);
        remote.get().share(memory.readOnly());
        transport.runUntilIdle();
        SharedMemory writable = diary.memories.remove();
        SharedMemory readOnly = diary.memories.remove();

        writable.buffer().putInt(42);

        assertThat(memory.buffer().getInt()).isEqualTo(42);
        assertThat(readOnly.buffer().getInt()).isEqualTo(42);
        assertThatThrownBy(() -> readOnly.buffer().putInt(0)).isInstanceOf(ReadOnlyBufferException.class);
    }

    private DataPipe send(DataPipe pipe) {
        remote.get().pour(pipe);
        transport.runUntilIdle();
        return diary.pipes.remove();
    }
}
