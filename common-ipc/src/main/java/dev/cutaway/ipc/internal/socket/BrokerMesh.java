package dev.cutaway.ipc.internal.socket;

import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import java.io.IOException;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** The mesh of the process that invites all others, and alone can introduce them to each other. */
public final class BrokerMesh extends Mesh {
    private static final int MAX_NAME_LENGTH = 64;

    private static final class Member {
        final Credentials credentials;
        final Set<String> introducedTo = new HashSet<>();
        final List<Runnable> whenJoined = new ArrayList<>();
        volatile boolean joined;
        final AtomicInteger unansweredPings = new AtomicInteger();

        Member(Credentials credentials) {
            this.credentials = credentials;
        }
    }

    private final SecureRandom random;
    private final Map<String, Member> members = new ConcurrentHashMap<>();
    private final Set<String> names = new HashSet<>();
    private long introductions;

    private BrokerMesh(String name, Path folder, SecureRandom random) {
        super(name, folder, Secret.random(random));
        this.random = random;
        names.add(name);
    }

    /** Makes a broker with a private folder. */
    public static BrokerMesh create(String name) {
        return new BrokerMesh(name, PrivateFolder.create(), new SecureRandom());
    }

    @Override
    public void open(Listener listener) throws IOException {
        listen(0, listener);
    }

    /** The private folder. */
    public Path folder() {
        return folder;
    }

    /** Lets one process join under a name. What is sent to it waits until it has. */
    public synchronized Credentials invite(String process) {
        if (!isFitForAFileName(process)) {
            throw new IllegalArgumentException("a process's name has 1 to " + MAX_NAME_LENGTH
                    + " ASCII letters, digits, dots, hyphens or underscores, unlike \"" + process + "\"");
        } else if (!names.add(process)) {
            throw new IllegalArgumentException("there already was a process named " + process);
        }
        Credentials credentials = new Credentials(process, names.size() - 1, name, Secret.random(random), folder);
        members.put(process, new Member(credentials));
        knownPeer(process);
        return credentials;
    }

    /** An invited process is known to have ended, so nobody need wait for it to join. */
    public void onProcessEnded(String process) {
        execute(() -> loseUnlessConnected(knownPeer(process)));
    }

    /** Tells every member, also one that has yet to join, that a process has ended. */
    public void announceGone(String process) {
        for (String member : members.keySet()) {
            knownPeer(member).send(goneNotice(process));
        }
    }

    /** Cuts a process off, or takes back its invitation. */
    public void expel(String process) {
        execute(() -> cutOff(knownPeer(process)));
    }

    /** Asks a member's event loop for a sign of life, and says how many such questions it now owes. */
    public int ping(String process) {
        Member member = members.get(process);
        if (member == null) {
            return 0;
        }
        knownPeer(process).send(MeshControl.packet(MeshControl.PING));
        return member.unansweredPings.incrementAndGet();
    }

    @Override
    public void reportBadMessage(String sender, String problem) {
        execute(() -> listener().onBadMessage(sender, problem));
    }

    @Override
    public void close() {
        super.close();
        PrivateFolder.delete(folder);
    }

    @Override
    boolean onGreeting(Connection connection, PickleReader packet) {
        Member member = packet.readInt() == MeshControl.HELLO ? members.get(packet.readString()) : null;
        if (member == null
                || member.joined
                || !member.credentials.secret().verifies(MemberMesh.HELLO_TEXT, packet.readBytes())) {
            return false;
        }
        member.joined = true;
        connection.greet(MeshControl.packet(MeshControl.WELCOME));
        connection.identify(knownPeer(member.credentials.name()));
        member.whenJoined.forEach(Runnable::run);
        member.whenJoined.clear();
        return true;
    }

    @Override
    void onControl(Peer from, int kind, PickleReader packet) {
        Member sender = members.get(from.name);
        if (sender == null) {
            return;
        }
        switch (kind) {
            case MeshControl.INTRODUCE_ME -> introduce(sender, packet.readString());
            case MeshControl.BAD_MESSAGE -> listener().onBadMessage(packet.readString(), packet.readString());
            case MeshControl.PING -> sender.unansweredPings.set(0);
            default -> throw new MalformedMessageException("a broker takes no packet of the kind " + kind);
        }
    }

    @Override
    void onNewPeer(Peer peer) {
        if (!members.containsKey(peer.name)) {
            loseUnlessConnected(peer);
        }
    }

    @Override
    void onPeerGone(Peer peer) {
        Member gone = members.remove(peer.name);
        if (gone != null) {
            PrivateFolder.deleteQuietly(
                    PrivateFolder.socket(folder, gone.credentials.number()).getPath());
            PrivateFolder.deleteFiles(folder, FileRegions.prefixOf(peer.name));
            announceGone(peer.name);
        }
    }

    private void introduce(Member caller, String target) {
        Member callee = members.get(target);
        String from = caller.credentials.name();
        if (callee == null || callee == caller) {
            knownPeer(from).send(goneNotice(target));
        } else if (!callee.joined) {
            callee.whenJoined.add(() -> introduce(caller, target));
        } else if (!callee.introducedTo.contains(from) && caller.introducedTo.add(target)) {
            // If both ask, the first dials and the second waits for that call.
            Introduction introduction = Introduction.sign(from, target, ++introductions, callee.credentials.secret());
            knownPeer(from)
                    .send(introduction
                            .writeTo(MeshControl.packet(MeshControl.DIAL))
                            .writeInt(callee.credentials.number()));
        }
    }

    private static Pickle goneNotice(String process) {
        return MeshControl.packet(MeshControl.GONE).writeString(process);
    }

    static boolean isFitForAFileName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '.' || c == '-' || c == '_')) {
                return false;
            }
        }
        return !name.isEmpty() && name.length() <= MAX_NAME_LENGTH;
    }
}
