package dev.cutaway.ipc;

import java.util.concurrent.CompletableFuture;

/** The interface of the binding tests: it writes down what it is told. */
@IpcInterface
public interface Diary {
    void write(String line);

    CompletableFuture<String> echo(String text);

    /** Is answered when the test says so. */
    CompletableFuture<String> later();

    @Sync
    CompletableFuture<String> ask(String question);

    /** Binds another diary, whose lines start with the name. */
    void open(String name, PendingReceiver<Diary> diary);

    /** Keeps an end for the test to use. */
    void keep(PendingReceiver<Diary> diary);

    CompletableFuture<PendingRemote<Diary>> make(String name);

    /** Hands over the oldest end that it keeps. */
    CompletableFuture<PendingReceiver<Diary>> giveBack();

    void store(byte[] bytes);

    void share(SharedMemory memory);

    void pour(DataPipe pipe);
}
