package dev.cutaway.ipc.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cutaway.ipc.internal.bindings.Bindings;
import dev.cutaway.ipc.internal.bindings.MessageReader;
import dev.cutaway.ipc.wire.Zoo.Resident;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CodecPropertiesTest {
    @Property(seed = "1", tries = 200)
    void anyValueArrivesAsSent(@ForAll("residents") Resident resident) {
        assertThat(Wire.of(ZooIpc.TYPE, zoo -> zoo.admit(resident)).decode()).containsExactly(resident);
    }

    @Property(seed = "2", tries = 200)
    void aMutatedMessageIsRefusedOrIsAWholeValue(@ForAll("residents") Resident resident, @ForAll long seed) {
        Wire wire = Wire.of(ZooIpc.TYPE, zoo -> zoo.admit(resident));
        SplittableRandom random = new SplittableRandom(seed);
        for (int mutation = 0; mutation < 20; mutation++) {
            Object[] arguments;
            try {
                arguments = Bindings.of(ZooIpc.TYPE)
                        .decodeArguments(wire.method(), new MessageReader(mutate(wire.bytes(), random), List.of()));
            } catch (MalformedMessageException refusal) {
                // Anything else would be a decoder that stumbled, rather than one that checked.
                assertThat(refusal).hasMessageNotContainingAny("out of bounds", "null", "cast");
                continue;
            }
            Resident mutant = (Resident) arguments[0];
            assertThat(Wire.of(ZooIpc.TYPE, zoo -> zoo.admit(mutant)).decode()).containsExactly(mutant);
        }
    }

    @Provide
    Arbitrary<Resident> residents() {
        Arbitrary<String> text = Arbitraries.strings().ofMaxLength(9);
        Arbitrary<Resident> animals = Combinators.combine(
                        text,
                        Arbitraries.of(Zoo.Diet.class),
                        Arbitraries.integers()
                                .greaterOrEqual(0)
                                .map(Zoo.Tag::new)
                                .optional(),
                        text.injectNull(0.3))
                .as(Zoo.Animal::new);
        Arbitrary<Resident> leaves = Arbitraries.oneOf(animals, Arbitraries.just(Zoo.Visitor.SPARROW));
        return Arbitraries.recursive(
                () -> leaves, inner -> inner.list().ofMaxSize(3).map(Zoo.Herd::new), 0, 3);
    }

    private static byte[] mutate(byte[] bytes, SplittableRandom random) {
        ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int word = 4 * random.nextInt(1, bytes.length / 4);
        switch (random.nextInt(4)) {
            case 0 -> bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
            case 1 -> words.putInt(word, random.nextInt());
            case 2 -> words.putInt(word, words.getInt(word) + 4 * random.nextInt(-2, 3));
            default -> {
                words.putInt(0, word - 4);
                return Arrays.copyOf(bytes, word);
            }
        }
        return bytes;
    }
}
