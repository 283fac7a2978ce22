package dev.cutaway.ipc.internal.socket;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.util.HexFormat;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Who gets in, tried with plain sockets against meshes that this test starts. */
@Timeout(60)
class AdmissionTest {
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    private final Mesh.Listener listener = new Mesh.Listener() {
        @Override
        public void onFrame(String from, byte[] frame) {
            heard.add("a frame from " + from);
        }

        @Override
        public void onProcessGone(String process) {
            heard.add(process + " is gone");
        }

        @Override
        public void onBadMessage(String sender, String problem) {
            heard.add(sender + ": " + problem);
        }
    };
    private BrokerMesh broker;
    private Credentials ada;
    private MemberMesh adasMesh;

    @BeforeEach
    void startMeshes() throws IOException {
        broker = BrokerMesh.create("broker");
        broker.open(listener);
        ada = broker.invite("ada");
        adasMesh = new MemberMesh(ada);
        adasMesh.open(listener);
        assertThat(adasMesh.awaitWelcome()).isTrue();
    }

    @AfterEach
    void closeMeshes() {
        adasMesh.close();
        broker.close();
    }

    @Test
    void theBrokerWantsTheInvitedProcessesOwnTokenOnce() throws IOException {
        Credentials bob = broker.invite("bob");

        assertThat(isWelcome(0, hello("bob", ada.secret())))
                .as("another's token")
                .isFalse();
        assertThat(isWelcome(0, hello("nobody", bob.secret())))
                .as("an uninvited name")
                .isFalse();
        assertThat(isWelcome(0, hello("ada", ada.secret()))).as("a used token").isFalse();
        assertThat(isWelcome(0, hello("bob", bob.secret()))).isTrue();
        assertThat(isWelcome(0, hello("bob", bob.secret())))
                .as("the same again")
                .isFalse();
    }

    @Test
    void aMemberWantsASignedIntroductionOnce() throws IOException {
        Introduction genuine = Introduction.sign("bob", "ada", 1, ada.secret());

        assertThat(isWelcome(
                        1,
                        present(Introduction.sign(
                                "bob", "ada", 1, broker.invite("bob").secret()))))
                .as("forged")
                .isFalse();
        assertThat(isWelcome(1, present(new Introduction("eve", "ada", 1, genuine.signature()))))
                .as("altered")
                .isFalse();
        assertThat(isWelcome(1, present(genuine))).isTrue();
        assertThat(isWelcome(1, present(genuine))).as("replayed").isFalse();
    }

    @Test
    void aStrangersFrameIsNeverDelivered() throws IOException {
        try (SocketChannel socket = SocketChannel.open(PrivateFolder.socket(broker.folder(), 0))) {
            write(socket, 4, Lane.FRAME, new byte[4]);

            assertThat(socket.read(ByteBuffer.allocate(1))).isEqualTo(-1);
            assertThat(heard).isEmpty();
        }
    }

    @Test
    void aLengthThatLiesCutsItsSenderOff() throws Exception {
        try (SocketChannel socket = SocketChannel.open(PrivateFolder.socket(broker.folder(), 0))) {
            byte[] hello = hello("bob", broker.invite("bob").secret());
            write(socket, hello.length, Lane.MESH, hello);

            write(socket, Integer.MAX_VALUE, Lane.FRAME, new byte[0]);

            assertThat(heard.take()).startsWith("bob: ").endsWith("claims 2147483647 bytes");
            assertThat(heard.take()).isEqualTo("bob is gone");
        }
    }

    @Test
    void aSignatureIsTheStandardHmac() throws Exception {
        Mac mac = Mac.getInstance("HmacSHA256");
        mac.init(new SecretKeySpec(HexFormat.of().parseHex(ada.secret().toHex()), "HmacSHA256"));

        assertThat(ada.secret().sign("some text")).isEqualTo(mac.doFinal("some text".getBytes(UTF_8)));
    }

    private boolean isWelcome(int processNumber, byte[] greeting) throws IOException {
        try (SocketChannel socket = SocketChannel.open(PrivateFolder.socket(broker.folder(), processNumber))) {
            write(socket, greeting.length, Lane.MESH, greeting);
            return socket.read(ByteBuffer.allocate(1)) > 0;
        }
    }

    private static byte[] hello(String name, Secret secret) {
        return MeshControl.packet(MeshControl.HELLO)
                .writeString(name)
                .writeBytes(secret.sign(MemberMesh.HELLO_TEXT))
                .toByteArray();
    }

    private static byte[] present(Introduction introduction) {
        return introduction.writeTo(MeshControl.packet(MeshControl.PRESENT)).toByteArray();
    }

    private static void write(SocketChannel socket, int claimedLength, Lane lane, byte[] bytes) throws IOException {
        ByteBuffer packet =
                ByteBuffer.allocate(Connection.PREFIX_BYTES + bytes.length).order(ByteOrder.LITTLE_ENDIAN);
        socket.write(packet.putInt(claimedLength)
                .put((byte) lane.ordinal())
                .put(bytes)
                .flip());
    }
}
