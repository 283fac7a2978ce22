package dev.cutaway.ipc.internal.socket;

import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.nio.channels.SocketChannel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** The mesh of an invited process. It believes its broker, and others only as the broker vouches. */
public final class MemberMesh extends Mesh {
    static final String HELLO_TEXT = "hello";

    private static final int PROBES = 50;
    private static final long PROBE_PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(10);

    private final Credentials credentials;
    private final Peer broker;
    private final CompletableFuture<Boolean> welcomed = new CompletableFuture<>();

    /** Makes a mesh that is not yet open. */
    public MemberMesh(Credentials credentials) {
        super(credentials.name(), credentials.folder(), credentials.secret());
        this.credentials = credentials;
        this.broker = knownPeer(credentials.broker());
    }

    @Override
    public void open(Listener listener) throws IOException {
        listen(credentials.number(), listener);
        Pickle hello = MeshControl.packet(MeshControl.HELLO)
                .writeString(name)
                .writeBytes(credentials.secret().sign(HELLO_TEXT));
        execute(() -> dial(broker, 0, hello));
    }

    /** Waits for the broker's answer, and says whether it let this process in. */
    public boolean awaitWelcome() {
        return welcomed.join();
    }

    /** After losing the broker: removes the private folder if the broker has died and so cannot. */
    public void cleanUpAfterDeadBroker() {
        // A dying process closes its sockets one by one, so the listening one may answer a moment longer.
        for (int probe = 0; probe < PROBES; probe++) {
            try (SocketChannel socket = SocketChannel.open(StandardProtocolFamily.UNIX)) {
                socket.connect(PrivateFolder.socket(folder, 0));
            } catch (IOException dead) {
                PrivateFolder.delete(folder);
                return;
            }
            LockSupport.parkNanos(PROBE_PAUSE_NANOS);
        }
    }

    @Override
    public void reportBadMessage(String sender, String problem) {
        broker.send(
                MeshControl.packet(MeshControl.BAD_MESSAGE).writeString(sender).writeString(problem));
    }

    @Override
    boolean onGreeting(Connection connection, PickleReader packet) {
        int kind = packet.readInt();
        if (connection.dialled != null) {
            boolean welcome = kind == MeshControl.WELCOME && !connection.dialled.isGone();
            if (welcome) {
                connection.identify(connection.dialled);
                welcomed.complete(true);
            }
            return welcome;
        }
        return kind == MeshControl.PRESENT && admit(connection, Introduction.read(packet));
    }

    @Override
    void onControl(Peer from, int kind, PickleReader packet) {
        if (from != broker) {
            throw new MalformedMessageException("only the broker may send a packet of the kind " + kind);
        }
        switch (kind) {
            case MeshControl.DIAL -> {
                Introduction introduction = Introduction.read(packet);
                dial(
                        knownPeer(introduction.to()),
                        packet.readInt(),
                        introduction.writeTo(MeshControl.packet(MeshControl.PRESENT)));
            }
            case MeshControl.GONE -> loseUnlessConnected(knownPeer(packet.readString()));
            case MeshControl.PING -> broker.send(MeshControl.packet(MeshControl.PING));
            default -> throw new MalformedMessageException("a member takes no packet of the kind " + kind);
        }
    }

    @Override
    void onNewPeer(Peer peer) {
        if (broker.isGone()) {
            loseUnlessConnected(peer);
        } else {
            broker.send(MeshControl.packet(MeshControl.INTRODUCE_ME).writeString(peer.name));
        }
    }

    @Override
    void onPeerGone(Peer peer) {
        if (peer == broker) {
            welcomed.complete(false);
            // Without the broker, no introduction that is still awaited can come.
            peers().forEach(this::loseUnlessConnected);
        }
    }

    private boolean admit(Connection connection, Introduction introduction) {
        if (!introduction.to().equals(name) || !introduction.isSignedWith(credentials.secret())) {
            return false;
        }
        // Two processes connect once in their lives, so a replay finds its peer connected or gone.
        Peer caller = knownPeer(introduction.from());
        if (caller.channel() != null || caller.isGone()) {
            return false;
        }
        connection.greet(MeshControl.packet(MeshControl.WELCOME));
        connection.identify(caller);
        return true;
    }
}
