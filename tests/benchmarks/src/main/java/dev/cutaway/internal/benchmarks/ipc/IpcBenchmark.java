package dev.cutaway.internal.benchmarks.ipc;

import static java.util.Objects.requireNonNull;

import dev.cutaway.internal.benchmarks.BenchArguments;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Warms every contender up, then lets them take turns, so that a busy moment hurts all alike. */
public final class IpcBenchmark {
    private static final Duration WARM_UP = Duration.ofSeconds(1);
    private static final int WARM_UP_ROUNDS = 3;
    private static final Duration TRIAL = Duration.ofMillis(300);
    private static final int DEFAULT_ROUNDS = 7;
    private static final String GRPC_STREAM = "grpc-stream";

    private IpcBenchmark() {}

    /** Takes {@code --json}, {@code --tiny} and {@code --rounds N}. */
    public static void main(String[] arguments) throws Exception {
        BenchArguments asked = BenchArguments.parse("ipc", arguments, DEFAULT_ROUNDS, List.of("--json"));
        Map<String, Figures> figures = asked.tiny()
                ? measure(0, asked.rounds(), Duration.ZERO)
                : measure(WARM_UP_ROUNDS, asked.rounds(), TRIAL);
        System.out.println(asked.has("--json") ? toJson(figures) : toTable(figures));
    }

    private static Map<String, Figures> measure(int warmUpRounds, int rounds, Duration trial) throws Exception {
        Map<String, Contender> contenders = new LinkedHashMap<>();
        try {
            contenders.put("raw", new RawSocket());
            contenders.put("rmi", new Rmi());
            contenders.put("grpc", new Grpc(false));
            contenders.put(GRPC_STREAM, new Grpc(true));
            contenders.put("cutaway", new Cutaway(false));
            contenders.put("cutaway-hop", new Cutaway(true));
            Map<String, List<Figures>> results = new LinkedHashMap<>();
            for (int round = -warmUpRounds; round < rounds; round++) {
                System.err.println(round < 0 ? "Warming up..." : "Round " + (round + 1) + " of " + rounds + "...");
                for (Map.Entry<String, Contender> contender : contenders.entrySet()) {
                    Figures figures = Figures.measure(contender.getValue(), round < 0 ? WARM_UP : trial);
                    if (round >= 0) {
                        results.computeIfAbsent(contender.getKey(), name -> new ArrayList<>())
                                .add(figures);
                    }
                }
            }
            Map<String, Figures> medians = new LinkedHashMap<>();
            results.forEach((name, all) -> medians.put(name, Figures.medianOf(all)));
            return medians;
        } finally {
            for (Contender contender : contenders.values()) {
                contender.close();
            }
        }
    }

    private static String toJson(Map<String, Figures> figures) {
        StringJoiner calls = new StringJoiner(",\n  ", "{\"ipc\": {\n  ", "},\n");
        figures.forEach((name, result) -> {
            if (!name.equals(GRPC_STREAM)) {
                calls.add("\"" + name + "\": " + result.toJson());
            }
        });
        return calls + " \"grpcStream\": "
                + requireNonNull(figures.get(GRPC_STREAM)).toJson() + "}";
    }

    private static String toTable(Map<String, Figures> figures) {
        StringJoiner table = new StringJoiner("\n");
        table.add("| transport   | median us |   p99 us | one-way msgs/s | bulk MB/s |");
        table.add("| ----------- | --------: | -------: | -------------: | --------: |");
        figures.forEach((name, result) -> table.add(result.toTableRow(name)));
        return table.toString();
    }
}
