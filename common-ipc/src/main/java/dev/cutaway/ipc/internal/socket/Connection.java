package dev.cutaway.ipc.internal.socket;

import dev.cutaway.ipc.wire.MalformedMessageException;
import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import dev.cutaway.ipc.wire.WireLimits;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One socket, read as packets: a 32-bit little-endian length, a lane, and that many bytes. */
final class Connection extends ByteToMessageDecoder {
    static final int PREFIX_BYTES = Integer.BYTES + 1;

    private static final int MAX_PACKET_BYTES = WireLimits.MAX_PAYLOAD_BYTES + 1024 * 1024;
    private static final int MAX_STRANGERS_PACKET_BYTES = 1024;

    final Channel channel;
    /** Whom this side has dialled, or null if the other side did. */
    final @Nullable Peer dialled;

    private final Mesh mesh;
    private @Nullable Peer peer;

    Connection(Mesh mesh, Channel channel, @Nullable Peer dialled) {
        this.mesh = mesh;
        this.channel = channel;
        this.dialled = dialled;
        // A failed write must not cost the last packets of a peer that has just died.
        channel.config().setAutoClose(false);
        channel.pipeline().addLast("packets", this);
    }

    static void write(ByteBuf out, Lane lane, byte[] bytes) {
        out.writeIntLE(bytes.length).writeByte(lane.ordinal()).writeBytes(bytes);
    }

    /** Sends a packet of the handshake, ahead of all that waits for the peer. */
    @SuppressWarnings("FutureReturnValueIgnored") // A failed write shows as the end of the input.
    void greet(Pickle packet) {
        ByteBuf out = channel.alloc().ioBuffer();
        write(out, Lane.MESH, packet.toByteArray());
        channel.writeAndFlush(out);
    }

    /** The other side has proved who it is. */
    void identify(Peer known) {
        peer = known;
        known.attach(channel);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The outcome is channelInactive.
    void close() {
        channel.close();
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> unused) {
        while (in.readableBytes() >= PREFIX_BYTES && channel.isOpen()) {
            int length = in.getIntLE(in.readerIndex());
            Lane lane = Lane.numbered(in.getByte(in.readerIndex() + Integer.BYTES));
            if (lane == null || length < 0 || length > (peer == null ? MAX_STRANGERS_PACKET_BYTES : MAX_PACKET_BYTES)) {
                refuse("a packet has an unknown lane, or claims " + Integer.toUnsignedString(length) + " bytes");
            } else if (in.readableBytes() < PREFIX_BYTES + length) {
                return;
            } else {
                byte[] bytes = new byte[length];
                in.skipBytes(PREFIX_BYTES).readBytes(bytes);
                onPacket(lane, bytes);
            }
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) throws Exception {
        super.channelInactive(context);
        mesh.onClosed(this, peer != null ? peer : dialled);
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        if (!(cause instanceof IOException)) {
            LoggerFactory.getLogger(Connection.class).error("a connection has failed", cause);
        }
        close();
    }

    private void onPacket(Lane lane, byte[] bytes) {
        try {
            if (peer != null) {
                mesh.onPacket(peer, lane, bytes);
            } else if (lane != Lane.MESH || !mesh.onGreeting(this, new PickleReader(bytes))) {
                close();
            }
        } catch (MalformedMessageException e) {
            refuse(String.valueOf(e.getMessage()));
        }
    }

    private void refuse(String problem) {
        if (peer != null) {
            mesh.reportBadMessage(peer.name, problem);
        }
        close();
    }
}
