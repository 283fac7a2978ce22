package dev.cutaway.internal.recorder.proxy;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;

/** An HTTP proxy on a loopback port that is itself every server. */
public final class WebProxy implements AutoCloseable {
    private final EventLoopGroup loop =
            new MultiThreadIoEventLoopGroup(1, new DefaultThreadFactory("web-proxy", true), NioIoHandler.newFactory());
    private final String keyHashes;
    private final Channel listener;

    public WebProxy(ScriptedWeb web, ProxyCertificate certificate) {
        this.keyHashes = certificate.publicKeyHash()
                + web.signingKeyHash().map(hash -> "," + hash).orElse("");
        this.listener = new ServerBootstrap()
                .group(loop)
                .channel(NioServerSocketChannel.class)
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        ProxyConnection.serve(channel, web, certificate.context());
                    }
                })
                .bind("127.0.0.1", 0)
                .syncUninterruptibly()
                .channel();
    }

    public int port() {
        return ((InetSocketAddress) listener.localAddress()).getPort();
    }

    /** Make Chromium send every request here, also those for localhost, and accept the certificate. */
    public String[] browserFlags() {
        return new String[] {
            "--proxy-server=127.0.0.1:" + port(),
            "--proxy-bypass-list=<-loopback>",
            "--ignore-certificate-errors-spki-list=" + keyHashes
        };
    }

    @Override
    public void close() {
        loop.shutdownGracefully(0, 5, TimeUnit.SECONDS).syncUninterruptibly();
    }
}
