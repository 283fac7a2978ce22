package dev.cutaway.ipc.internal.ports;

import java.util.List;

/**
 * A port on its way to another process.
 *
 * @param name what it will be called there
 * @param formerHomes the processes whose forwarders may still hold items for it, oldest first
 * @param mayHaveLost whether one of those has ended
 */
record PortState(
        long name, Address peer, long nextToSend, long nextToReceive, List<String> formerHomes, boolean mayHaveLost) {}
