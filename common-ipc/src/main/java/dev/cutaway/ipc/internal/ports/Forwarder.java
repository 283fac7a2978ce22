package dev.cutaway.ipc.internal.ports;

/** Stands where a port was, and passes on what its peer sent before it heard of the move. */
final class Forwarder implements Destination {
    private final Node node;
    private final long name;
    private final Address target;
    private Address peer;
    private long peerKnownFrom = -1;
    private long seen;
    private long expected = Long.MAX_VALUE;

    /** Starts after the stream's first {@code seen} items. */
    Forwarder(Node node, long name, Address target, Address peer, long seen) {
        this.node = node;
        this.name = name;
        this.target = target;
        this.peer = peer;
        this.seen = seen;
    }

    @Override
    public void accept(Frame frame) {
        if (frame instanceof Frame.Numbered numbered) {
            seen++;
            watch(numbered);
            node.route(target, frame);
        } else if (frame instanceof Frame.Retire retire) {
            expected = retire.count();
        } else if (frame instanceof Frame.Broken) {
            node.route(target, frame);
            expected = 0;
        }
        if (seen >= expected) {
            node.remove(name);
        }
    }

    @Override
    public void onProcessGone(String process) {
        if (process.equals(target.process()) || process.equals(peer.process())) {
            Frame.Broken broken = Port.goneWith(process);
            node.route(target, broken);
            node.route(peer, broken);
            node.remove(name);
        }
    }

    private void watch(Frame.Numbered numbered) {
        if (numbered.item() instanceof Item.Closed) {
            expected = numbered.number() + 1;
        } else if (numbered.item() instanceof Item.Moved moved && numbered.number() > peerKnownFrom) {
            peer = moved.address();
            peerKnownFrom = numbered.number();
            if (node.isGone(peer.process())) {
                onProcessGone(peer.process());
            }
        }
    }
}
