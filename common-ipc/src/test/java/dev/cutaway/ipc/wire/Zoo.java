package dev.cutaway.ipc.wire;

import dev.cutaway.ipc.IpcCodec;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.Sync;
import dev.cutaway.ipc.internal.bindings.Handle;
import dev.cutaway.ipc.internal.bindings.Transferable;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** An interface that carries every kind of type. */
@IpcInterface
interface Zoo {
    enum Diet {
        PLANTS,
        MEAT
    }

    record Tag(int number) {
        public Tag {
            if (number < 0) {
                throw new IllegalArgumentException("a tag is not negative");
            }
        }

        @Override
        public String toString() {
            return "#" + number;
        }
    }

    sealed interface Resident {}

    record Animal(
            String name,
            Diet diet,
            Optional<Tag> tag,
            @Nullable String nickname) implements Resident {}

    record Herd(List<Resident> members) implements Resident {}

    enum Visitor implements Resident {
        SPARROW
    }

    record Measures(
            boolean tame,
            byte legs,
            short teeth,
            char initial,
            int age,
            long steps,
            float speed,
            double weight,
            Duration nap) {}

    record Pair<A, B>(A first, B second) {}

    sealed interface Outcome<T> {}

    record Found<T>(T value) implements Outcome<T> {}

    record Missing<T>() implements Outcome<T> {}

    /** Stands for an endpoint. */
    final class Key extends Transferable implements Handle {
        private final String door;

        Key(String door) {
            this.door = door;
        }

        @Override
        public Transferable wrap(Class<?> kind, InterfaceType<?> type) {
            return this;
        }

        @Override
        protected Handle toHandle() {
            return this;
        }

        @Override
        public String toString() {
            return "Key[door=" + door + "]";
        }
    }

    @IpcCodec
    final class UriCodec implements Codec<URI> {
        @Override
        public void write(URI value, Pickle out) {
            out.writeString(value.toString());
        }

        @Override
        public URI read(PickleReader in) {
            return URI.create(in.readString());
        }
    }

    void open();

    void admit(Resident resident);

    void rename(String name);

    void feed(Diet diet);

    void tag(Tag tag);

    void link(URI page);

    void weigh(Measures measures, Map<String, List<Integer>> meals, Set<Diet> diets);

    void photograph(byte[] picture, char[] caption, int[] pixels, @Nullable Integer rating);

    void lend(List<Pair<String, Key>> keys);

    CompletableFuture<Outcome<Animal>> find(Tag tag);

    @Sync
    CompletableFuture<Void> close();
}
