package dev.cutaway.ipc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A diary that shows the test all that it got. */
class RecordingDiary implements Diary {
    final List<String> lines;
    final Map<String, Receiver<Diary>> opened;
    final Deque<CompletableFuture<String>> owed = new ArrayDeque<>();
    final Deque<PendingReceiver<Diary>> kept = new ArrayDeque<>();
    final Deque<SharedMemory> memories = new ArrayDeque<>();
    final Deque<DataPipe> pipes = new ArrayDeque<>();
    Function<String, CompletableFuture<String>> onAsk =
            question -> CompletableFuture.completedFuture("yes, " + question);
    private final Sequence sequence;
    private final String prefix;

    RecordingDiary(Sequence sequence) {
        this(sequence, "", Collections.synchronizedList(new ArrayList<>()), new ConcurrentHashMap<>());
    }

    private RecordingDiary(Sequence sequence, String prefix, List<String> lines, Map<String, Receiver<Diary>> opened) {
        this.sequence = sequence;
        this.prefix = prefix;
        this.lines = lines;
        this.opened = opened;
    }

    @Override
    public void write(String line) {
        lines.add(prefix + line);
    }

    @Override
    public CompletableFuture<String> echo(String text) {
        return CompletableFuture.completedFuture(prefix + text);
    }

    @Override
    public CompletableFuture<String> later() {
        owed.add(new CompletableFuture<>());
        return owed.getLast();
    }

    @Override
    public CompletableFuture<String> ask(String question) {
        write("asked " + question);
        return onAsk.apply(question);
    }

    @Override
    public void open(String name, PendingReceiver<Diary> diary) {
        Receiver<Diary> receiver = diary.bind(sequence, new RecordingDiary(sequence, name + ": ", lines, opened));
        opened.put(name, receiver.onDisconnect(reason -> lines.add(name + " ended, " + reason)));
    }

    @Override
    public void keep(PendingReceiver<Diary> diary) {
        kept.add(diary);
    }

    @Override
    public CompletableFuture<PendingRemote<Diary>> make(String name) {
        Pipe<Diary> pipe = Pipe.associated(DiaryIpc.TYPE);
        open(name, pipe.receiver());
        return CompletableFuture.completedFuture(pipe.remote());
    }

    @Override
    public CompletableFuture<PendingReceiver<Diary>> giveBack() {
        return CompletableFuture.completedFuture(kept.remove());
    }

    @Override
    public void store(byte[] bytes) {
        write(bytes.length + " bytes");
    }

    @Override
    public void share(SharedMemory memory) {
        memories.add(memory);
    }

    @Override
    public void pour(DataPipe pipe) {
        pipes.add(pipe);
    }
}
