package dev.cutaway.internal.inspector.state;

import dev.cutaway.formats.JsonObject;
import dev.cutaway.formats.ProcessReport;
import dev.cutaway.formats.RunReport;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The memory that a run measured when it ended. */
public final class Memory {
    private Memory() {}

    /** Bytes by process name. It is measured for each JVM, so it counts for the first process that lives there. */
    public static Map<String, Long> byProcess(RunReport report) {
        JsonObject bytesByPid = report.measurements().object("memory").object("bytesByPid");
        Set<Long> counted = new HashSet<>();
        Map<String, Long> bytes = new LinkedHashMap<>();
        for (ProcessReport process : report.processes()) {
            if (counted.add(process.pid())) {
                bytesByPid
                        .optionalLong(Long.toString(process.pid()))
                        .ifPresent(size -> bytes.put(process.name(), size));
            }
        }
        return bytes;
    }
}
