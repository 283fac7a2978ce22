package dev.cutaway.internal.protocol.media;

import dev.cutaway.ipc.PendingReceiver;
import dev.cutaway.ipc.PendingRemote;
import dev.cutaway.ipc.SharedMemory;

/** All that a new audio stream needs. */
public record AudioSinkInit(
        AudioFormat format, SharedMemory ring, PendingReceiver<AudioSink> sink, PendingRemote<AudioSinkClient> client) {
    public AudioSinkInit {
        if (ring.size() != format.ringBytes()) {
            throw new IllegalArgumentException("the ring does not have the size that its format needs");
        }
    }
}
