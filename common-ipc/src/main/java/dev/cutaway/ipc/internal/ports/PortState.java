package dev.cutaway.ipc.internal.ports;

import java.util.List;

/**
 * A port on its way to another process.
 *
 * @param name what it will be called there
 * @param forwarders those that it left behind and that may still hold items for it, oldest first
 * @param mayHaveLost whether the process of one of those has ended
 */
record PortState(
        long name, Address peer, long nextToSend, long nextToReceive, List<Address> forwarders, boolean mayHaveLost) {}
