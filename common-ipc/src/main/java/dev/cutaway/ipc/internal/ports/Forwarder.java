package dev.cutaway.ipc.internal.ports;

import java.util.List;

/** Stands where a port was, and passes on what its peer sent before it heard of the move. */
final class Forwarder implements Destination {
    private final Node node;
    private final long name;
    private final Address target;
    private final List<Address> earlier;
    private Address peer;
    private long peerKnownFrom = -1;
    private long seen;
    private long expected = Long.MAX_VALUE;

    /** Starts after the stream's first {@code seen} items. */
    Forwarder(Node node, long name, Address target, Address peer, long seen, List<Address> earlier) {
        this.earlier = earlier;
        this.node = node;
        this.name = name;
        this.target = target;
        this.peer = peer;
        this.seen = seen;
    }

    /** Removes the forwarders of a stream that has ended, for which the last items may never come. */
    static void dismiss(List<Address> forwarders, Node node) {
        for (Address forwarder : forwarders) {
            node.route(forwarder, new Frame.Dismiss());
        }
    }

    Address target() {
        return target;
    }

    @Override
    public void accept(Frame frame) {
        if (frame instanceof Frame.Numbered numbered) {
            seen++;
            watch(numbered);
            node.route(target, frame);
        } else if (frame instanceof Frame.Retire retire) {
            expected = retire.count();
        } else if (frame instanceof Frame.Broken broken) {
            breakOff(broken);
        } else if (frame instanceof Frame.Dismiss) {
            node.route(peer, new Frame.PeerMissing());
            expected = 0;
        }
        if (seen >= expected) {
            node.remove(name);
        }
    }

    @Override
    public void onProcessGone(String process) {
        if (process.equals(target.process()) || process.equals(peer.process())) {
            breakOff(Port.goneWith(process));
        }
    }

    private void breakOff(Frame.Broken broken) {
        node.route(target, broken);
        node.route(peer, broken);
        dismiss(earlier, node);
        node.remove(name);
    }

    private void watch(Frame.Numbered numbered) {
        if (numbered.item() instanceof Item.Closed) {
            expected = numbered.number() + 1;
        } else if (numbered.item() instanceof Item.Whereabouts sender && numbered.number() > peerKnownFrom) {
            peer = Address.of(sender);
            peerKnownFrom = numbered.number();
            if (node.isGone(peer.process())) {
                onProcessGone(peer.process());
            }
        }
    }
}
