package dev.cutaway.internal.simulation;

import dev.cutaway.ipc.wire.Pickle;
import dev.cutaway.ipc.wire.PickleReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a process has sent, handled and lost since it last said so. */
record Traffic(Map<String, Long> sent, Map<String, Long> handled, List<String> lost) {
    static Traffic none() {
        return new Traffic(new HashMap<>(), new HashMap<>(), new ArrayList<>());
    }

    static Traffic read(PickleReader in) {
        Traffic traffic = none();
        readCounts(in, traffic.sent);
        readCounts(in, traffic.handled);
        for (int left = in.readCount(); left > 0; left--) {
            traffic.lost.add(in.readString());
        }
        return traffic;
    }

    void writeTo(Pickle out) {
        writeCounts(sent, out);
        writeCounts(handled, out);
        out.writeInt(lost.size());
        for (String process : lost) {
            out.writeString(process);
        }
    }

    boolean isEmpty() {
        return sent.isEmpty() && handled.isEmpty() && lost.isEmpty();
    }

    private static void readCounts(PickleReader in, Map<String, Long> counts) {
        for (int left = in.readCount(); left > 0; left--) {
            counts.put(in.readString(), in.readInt64());
        }
    }

    private static void writeCounts(Map<String, Long> counts, Pickle out) {
        out.writeInt(counts.size());
        for (Map.Entry<String, Long> count : counts.entrySet()) {
            out.writeString(count.getKey()).writeInt64(count.getValue());
        }
    }
}
