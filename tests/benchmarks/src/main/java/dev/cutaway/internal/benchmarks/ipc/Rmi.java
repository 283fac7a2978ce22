package dev.cutaway.internal.benchmarks.ipc;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.rmi.Remote;
import java.rmi.RemoteException;
import java.rmi.server.UnicastRemoteObject;
import java.util.Base64;

/** Java RMI on loopback. It has no one-way calls, so each waits for an empty reply. */
final class Rmi implements Contender {
    /** What the server does. */
    public interface Service extends Remote {
        byte[] echo(byte[] bytes) throws RemoteException;

        void drop(byte[] bytes) throws RemoteException;
    }

    private final Process server;
    private final Service service;
    private final byte[] message = new byte[MESSAGE_BYTES];
    private final byte[] chunk = new byte[CHUNK_BYTES];

    Rmi() throws IOException, ClassNotFoundException {
        server = ServerJvm.command(Rmi.class).start();
        byte[] stub = Base64.getDecoder().decode(ServerJvm.awaitAddress(server));
        service = (Service) new ObjectInputStream(new ByteArrayInputStream(stub)).readObject();
    }

    public static void main(String[] arguments) throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        System.setProperty("java.rmi.server.hostname", loopback.getHostAddress());
        Service service = new Service() {
            @Override
            public byte[] echo(byte[] bytes) {
                return bytes;
            }

            @Override
            public void drop(byte[] bytes) {}
        };
        ByteArrayOutputStream stub = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(stub)) {
            out.writeObject(
                    UnicastRemoteObject.exportObject(service, 0, null, port -> new ServerSocket(port, 0, loopback)));
        }
        ServerJvm.announceAndServe(Base64.getEncoder().encodeToString(stub.toByteArray()));
        UnicastRemoteObject.unexportObject(service, true);
    }

    @Override
    public void roundTrips(long[] nanos) throws RemoteException {
        for (int i = 0; i < nanos.length; i++) {
            long start = System.nanoTime();
            service.echo(message);
            nanos[i] = System.nanoTime() - start;
        }
    }

    @Override
    public void oneWay(int messages) throws RemoteException {
        for (int i = 0; i < messages; i++) {
            service.drop(message);
        }
    }

    @Override
    public void bulk(int chunks) throws RemoteException {
        for (int i = 0; i < chunks; i++) {
            service.drop(chunk);
        }
    }

    @Override
    public void close() throws IOException {
        server.getOutputStream().close();
    }
}
