package dev.cutaway.ipc.internal.ports;

import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import dev.cutaway.ipc.wire.WireLimits;
import java.util.ArrayList;
import java.util.List;

/** Moves a message's attachments out of a node and into one. */
final class AttachmentCodec {
    private static final int PORT = 0;
    private static final int REGION = 1;
    private static final int ENDPOINT = 2;

    private final Node node;

    AttachmentCodec(Node node) {
        this.node = node;
    }

    void write(List<Attachment> attachments, String process, Pickle out) {
        out.writeInt(attachments.size());
        for (Attachment attachment : attachments) {
            if (attachment instanceof Port port) {
                writePort(port.moveTo(process), out.writeInt(PORT));
            } else if (attachment instanceof Region region) {
                boolean writable = !region.buffer().isReadOnly();
                out.writeInt(REGION).writeString(region.export(process)).writeBool(writable);
            } else if (attachment instanceof Attachment.EndpointId endpoint) {
                out.writeInt(ENDPOINT).writeInt(endpoint.id()).writeBool(endpoint.managed());
            }
        }
    }

    List<Attachment> read(PickleReader in) {
        int count = in.readIntBetween(0, WireLimits.MAX_HANDLES);
        if (count == 0) {
            return List.of();
        }
        List<Attachment> attachments = new ArrayList<>();
        try {
            while (attachments.size() < count) {
                attachments.add(readOne(in));
            }
        } catch (MalformedMessageException e) {
            attachments.forEach(Attachment::discard);
            throw e;
        }
        return attachments;
    }

    private Attachment readOne(PickleReader in) {
        int kind = in.readInt();
        return switch (kind) {
            case PORT -> node.adopt(readPort(in));
            case REGION -> node.regions().adopt(in.readString(), in.readBool());
            case ENDPOINT -> new Attachment.EndpointId(in.readInt(), in.readBool());
            default -> throw new MalformedMessageException("there is no attachment of the kind " + kind);
        };
    }

    private static void writePort(PortState state, Pickle out) {
        out.writeInt64(state.name())
                .writeString(state.peer().process())
                .writeInt64(state.peer().port());
        out.writeInt64(state.nextToSend()).writeInt64(state.nextToReceive());
        out.writeInt(state.forwarders().size());
        for (Address forwarder : state.forwarders()) {
            out.writeString(forwarder.process()).writeInt64(forwarder.port());
        }
        out.writeBool(state.mayHaveLost());
    }

    private static PortState readPort(PickleReader in) {
        long name = in.readInt64();
        Address peer = new Address(in.readString(), in.readInt64());
        long nextToSend = in.readInt64();
        long nextToReceive = in.readInt64();
        List<Address> forwarders = new ArrayList<>();
        for (int left = in.readCount(); left > 0; left--) {
            forwarders.add(new Address(in.readString(), in.readInt64()));
        }
        return new PortState(name, peer, nextToSend, nextToReceive, forwarders, in.readBool());
    }
}
