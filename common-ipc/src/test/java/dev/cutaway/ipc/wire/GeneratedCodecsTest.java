package dev.cutaway.ipc.wire;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.ipc.internal.bindings.Bindings;
import dev.cutaway.ipc.internal.bindings.MessageReader;
import dev.cutaway.ipc.internal.bindings.MessageWriter;
import dev.cutaway.ipc.wire.Zoo.Animal;
import dev.cutaway.ipc.wire.Zoo.Diet;
import dev.cutaway.ipc.wire.Zoo.Found;
import dev.cutaway.ipc.wire.Zoo.Herd;
import dev.cutaway.ipc.wire.Zoo.Measures;
import dev.cutaway.ipc.wire.Zoo.Pair;
import dev.cutaway.ipc.wire.Zoo.Resident;
import dev.cutaway.ipc.wire.Zoo.Tag;
import dev.cutaway.ipc.wire.Zoo.Visitor;
import java.net.URI;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class GeneratedCodecsTest {
    private static final Animal LION = new Animal("Leo", Diet.MEAT, Optional.of(new Tag(7)), null);

    @Test
    void primitivesAndCollectionsArriveAsSent() {
        Measures measures = new Measures(
                true,
                (byte) -4,
                (short) -300,
                'é',
                Integer.MIN_VALUE,
                Long.MAX_VALUE,
                1.5f,
                Double.NaN,
                Duration.ofNanos(1_000_001));
        Map<String, List<Integer>> meals = Map.of("Monday", List.of(1, 2), "Tuesday", List.of());

        assertThat(send(zoo -> zoo.weigh(measures, meals, Set.of(Diet.MEAT))).decode())
                .containsExactly(measures, meals, Set.of(Diet.MEAT));
    }

    @Test
    void arraysArriveAsSentEvenWithHalfASurrogatePair() {
        byte[] picture = {1, -2, 3};
        char[] caption = {'a', 0xD800, 'b'};
        int[] pixels = {-1, 0};

        assertThat(send(zoo -> zoo.photograph(picture, caption, pixels, null)).decode())
                .isEqualTo(new Object[] {picture, caption, pixels, null});
    }

    @Test
    void handlesTravelBesideTheBytesFromWithinRecordsAndLists() {
        List<Pair<String, Zoo.Key>> keys =
                List.of(new Pair<>("Ada", new Zoo.Key("gate")), new Pair<>("Bo", new Zoo.Key("cage")));
        Wire wire = send(zoo -> zoo.lend(keys));

        assertThat(wire.decode()).containsExactly(keys);
        assertThat(new String(wire.bytes(), UTF_8)).contains("Ada").doesNotContain("gate");
    }

    @Test
    void aCustomCodecCarriesItsType() {
        URI page = URI.create("https://zoo.test/");

        assertThat(send(zoo -> zoo.link(page)).decode()).containsExactly(page);
    }

    @Test
    void aReplyMayBeAGenericUnion() {
        IpcMethod find = send(zoo -> zoo.find(new Tag(7)).cancel(false)).method();
        MessageWriter reply = new MessageWriter();
        Bindings.of(ZooIpc.TYPE).encodeReply(find, new Found<>(LION), reply);

        Object decoded = Bindings.of(ZooIpc.TYPE).decodeReply(find, new MessageReader(reply.toByteArray(), List.of()));

        assertThat(decoded).isEqualTo(new Found<>(LION));
        assertThat(Bindings.of(ZooIpc.TYPE).describeReply(find, decoded))
                .startsWith("Found(value: Animal(name: \"Leo\"");
    }

    @Test
    void aMessagePrintsWithItsNameAndArguments() {
        assertThat(send(zoo -> zoo.admit(new Herd(List.of(LION, Visitor.SPARROW))))
                        .print())
                .isEqualTo(
                        "Zoo.Admit(resident: Herd(members: [Animal(name: \"Leo\", diet: MEAT, tag: #7, nickname: none), SPARROW]))");
    }

    @Test
    void aPrintedMessageIsOneShortLine() {
        assertThat(send(zoo -> zoo.rename("a\n\"b\"\033[2J")).print())
                .isEqualTo("Zoo.Rename(name: \"a\\n\\\"b\\\"\\x1b[2J\")");
        assertThat(send(zoo -> zoo.admit(new Herd(Collections.nCopies(10_000, LION))))
                        .print())
                .hasSizeLessThan(700)
                .endsWith("...)");
    }

    @Test
    void aNullIsRefusedAtTheSenderByName() {
        assertThatThrownBy(() -> send(zoo -> zoo.admit(new Animal("Leo", null, Optional.empty(), null))))
                .hasMessage("Animal.diet is null; declare it Optional or @Nullable");
    }

    @Test
    void nestingBeyondTheLimitIsRefusedAtTheSender() {
        assertThat(send(zoo -> zoo.admit(nested(WireLimits.MAX_DEPTH - 1))).decode())
                .hasSize(1);
        assertThatThrownBy(() -> send(zoo -> zoo.admit(nested(WireLimits.MAX_DEPTH))))
                .hasMessageContaining("nest at most 200");
    }

    @Test
    void anIdIsTheFnvHashOfTheName() {
        assertThat(send(Zoo::open).method().id()).isEqualTo(1398719689);
    }

    private static Resident nested(int depth) {
        return depth == 0 ? Visitor.SPARROW : new Herd(List.of(nested(depth - 1)));
    }

    private static Wire send(Consumer<Zoo> call) {
        return Wire.of(ZooIpc.TYPE, call);
    }
}
