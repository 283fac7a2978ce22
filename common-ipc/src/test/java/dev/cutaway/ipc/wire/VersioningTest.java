package dev.cutaway.ipc.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cutaway.ipc.Fallback;
import dev.cutaway.ipc.IpcId;
import dev.cutaway.ipc.IpcInterface;
import dev.cutaway.ipc.MinVersion;
import dev.cutaway.ipc.internal.bindings.Bindings;
import dev.cutaway.ipc.internal.bindings.MessageReader;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** An old and a new peer, each with its own declaration of one interface. */
class VersioningTest {
    @IpcInterface
    @IpcId(40)
    interface OldShop {
        enum Size {
            SMALL,
            LARGE,
            @Fallback
            OTHER
        }

        record Item(String name, Size size) {}

        void order(List<Item> items, int table);

        void pay();
    }

    @IpcInterface
    interface NewShop {
        enum Size {
            @Fallback
            OTHER,
            HUGE,
            LARGE,
            SMALL
        }

        record Item(
                String name,
                Size size,
                @MinVersion(1) Optional<Zoo.Key> locker,
                @MinVersion(2) int count) {}

        @MinVersion(3)
        void tip();

        void pay();

        void order(List<Item> items, int table, @MinVersion(1) String note);
    }

    private static final Zoo.Key LOCKER = new Zoo.Key("locker");

    @Test
    void anOldReceiverSkipsWhatItDoesNotKnow() {
        Wire wire = Wire.of(
                NewShopIpc.TYPE,
                shop -> shop.order(
                        List.of(
                                new NewShop.Item("tea", NewShop.Size.HUGE, Optional.of(LOCKER), 2),
                                new NewShop.Item("bun", NewShop.Size.SMALL, Optional.empty(), 1)),
                        4,
                        "quickly"));

        assertThat(wire.printAs(OldShopIpc.TYPE))
                .isEqualTo(
                        "OldShop.Order(items: [Item(name: \"tea\", size: OTHER), Item(name: \"bun\", size: SMALL)], table: 4)");
    }

    @Test
    void aHandleInASkippedFieldIsLeftToBeClosed() {
        Wire wire = Wire.of(
                NewShopIpc.TYPE,
                shop -> shop.order(
                        List.of(new NewShop.Item("tea", NewShop.Size.SMALL, Optional.of(LOCKER), 2)), 4, ""));
        MessageReader in = wire.reader();

        Bindings.of(OldShopIpc.TYPE)
                .decodeArguments(
                        Bindings.of(OldShopIpc.TYPE).method(wire.method().id()), in);

        assertThat(in.unclaimedHandles()).containsExactly(LOCKER);
    }

    @Test
    void aNewReceiverFillsInWhatAnOldSenderLacks() {
        Wire wire =
                Wire.of(OldShopIpc.TYPE, shop -> shop.order(List.of(new OldShop.Item("tea", OldShop.Size.LARGE)), 4));

        assertThat(wire.decodeAs(NewShopIpc.TYPE))
                .containsExactly(List.of(new NewShop.Item("tea", NewShop.Size.LARGE, Optional.empty(), 0)), 4, "");
    }

    @Test
    void addingAndReorderingMethodsKeepsTheirIds() {
        assertThat(Wire.of(NewShopIpc.TYPE, NewShop::pay).printAs(OldShopIpc.TYPE))
                .isEqualTo("OldShop.Pay()");
    }

    @Test
    void anOldReceiverRefusesANewMethod() {
        assertThatThrownBy(() -> Wire.of(NewShopIpc.TYPE, NewShop::tip).decodeAs(OldShopIpc.TYPE))
                .isInstanceOf(MalformedMessageException.class);
    }

    @Test
    void anInterfaceKnowsItsVersionAndId() {
        assertThat(OldShopIpc.TYPE.version()).isZero();
        assertThat(NewShopIpc.TYPE.version()).isEqualTo(3);
        assertThat(OldShopIpc.TYPE.id()).isEqualTo(40);
    }
}
