package dev.cutaway.ipc.wire;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.ipc.internal.bindings.Bindings;
import dev.cutaway.ipc.internal.bindings.MessageReader;
import dev.cutaway.ipc.internal.bindings.MessageWriter;
import java.util.List;
import java.util.function.Consumer;
import org.assertj.core.api.AbstractThrowableAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MalformedMessageTest {
    @Test
    void aShortMessage() {
        assertRefused("Tag", out -> {}).hasMessageContaining("Zoo.Tag: a field of 4 bytes cannot fit");
    }

    @Test
    void bytesAfterTheLastField() {
        assertRefused("Rename", out -> out.writeString("Leo").writeInt(1)).hasMessageContaining("4 bytes follow");
    }

    @Test
    void anUnknownEnumConstantOrUnionCase() {
        assertRefused("Feed", out -> out.writeInt(5)).hasMessageContaining("Diet has no constant with the id 5");
        assertRefused("Admit", out -> out.writeInt(5)).hasMessageContaining("Resident has no case with the id 5");
    }

    @Test
    void textThatIsNotUtf8() {
        assertRefused("Rename", out -> out.writeBytes(new byte[] {(byte) 0xC0, (byte) 0x80}))
                .hasMessageContaining("not UTF-8");
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MAX_VALUE, Integer.MAX_VALUE - 2, Integer.MIN_VALUE, -1, 1})
    void aLengthThatLies(int length) {
        assertRefused("Rename", out -> out.writeInt(length)).hasMessageContaining("cannot fit");
        assertRefused("Lend", out -> out.writeInt(length)).hasMessageContaining("cannot fit");
        assertRefused("Photograph", out -> out.writeInt(0).writeInt(length)).hasMessageContaining("cannot fit");
        assertRefused("Tag", out -> out.writeInt(length)).hasMessageContaining("a record claims");
    }

    @Test
    void aValueThatARecordOrCodecRefuses() {
        assertRefused("Tag", out -> out.writeInt(8).writeInt(0).writeInt(-1))
                .hasMessage("Zoo.Tag: a tag is not negative");
        assertRefused("Link", out -> out.writeString("no uri")).hasMessageContaining("Illegal character");
    }

    @Test
    void aHandleThatIsNotAttached() {
        Wire wire = Wire.of(ZooIpc.TYPE, zoo -> zoo.lend(List.of(new Zoo.Pair<>("Ada", new Zoo.Key("gate")))));

        assertThatThrownBy(() -> Bindings.of(ZooIpc.TYPE)
                        .decodeArguments(wire.method(), new MessageReader(wire.bytes(), List.of())))
                .isInstanceOf(MalformedMessageException.class)
                .hasMessageContaining("handle 0 is not attached");
    }

    @Test
    void recordsNestedTooDeeply() {
        MessageReader herd =
                Wire.of(ZooIpc.TYPE, zoo -> zoo.admit(new Zoo.Herd(List.of()))).reader();
        herd.beginStruct();
        herd.readVersion();
        int herdId = herd.readInt();

        assertRefused("Admit", out -> {
                    for (int below = 50_000; below >= 0; below--) {
                        out.writeInt(herdId)
                                .writeInt(8 + 16 * below)
                                .writeInt(0)
                                .writeInt(below == 0 ? 0 : 1);
                    }
                })
                .hasMessageContaining("nest more than 200 deep");
    }

    @Test
    void anUnknownMethod() {
        assertThatThrownBy(() -> Bindings.of(ZooIpc.TYPE).method(5))
                .isInstanceOf(MalformedMessageException.class)
                .hasMessage("Zoo has no method with the id 5");
    }

    @Test
    void aHeaderThatDisagreesWithTheSize() {
        assertThatThrownBy(() -> new PickleReader(new byte[] {8, 0, 0, 0, 1, 0, 0, 0}))
                .isInstanceOf(MalformedMessageException.class);
        assertThatThrownBy(() -> new PickleReader(new byte[] {0, 0})).isInstanceOf(MalformedMessageException.class);
    }

    private static AbstractThrowableAssert<?, ?> assertRefused(String name, Consumer<Pickle> arguments) {
        IpcMethod method = ZooIpc.TYPE.methods().stream()
                .filter(each -> each.name().equals("Zoo." + name))
                .findFirst()
                .orElseThrow();
        MessageWriter out = new MessageWriter();
        int mark = out.beginStruct(0);
        arguments.accept(out);
        out.endStruct(mark);
        return assertThatThrownBy(() -> Bindings.of(ZooIpc.TYPE)
                        .decodeArguments(method, new MessageReader(out.toByteArray(), List.of())))
                .isInstanceOf(MalformedMessageException.class);
    }
}
