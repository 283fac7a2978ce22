package dev.cutaway.internal.cli;

import dev.cutaway.simulator.RunOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The user's word on which real servers a scenario may reach, and believe. */
final class HostFlags {
    @Option(
            names = "--allow-host",
            paramLabel = "HOST",
            description =
                    "Let the scenario's `hosts` name this server, which is outside this machine. May be repeated.")
    private List<String> hosts = new ArrayList<>();

    @Option(
            names = "--allow-network",
            description = "Reach any host over the real network, named in the scenario or not.")
    private boolean network;

    @Option(
            names = "--server-limit",
            paramLabel = "SECONDS",
            description = "How long Cutaway waits for a real server's answer. The default is 120.")
    private @Nullable Integer serverLimit;

    @Option(
            names = "--trust",
            paramLabel = "PEM",
            description = "Trust the certificates in this file for real servers, besides those that the JDK trusts.")
    private List<Path> trusted = new ArrayList<>();

    RunOptions applyTo(RunOptions base) {
        RunOptions options = base.withAllowNetwork(network);
        try {
            options = serverLimit == null ? options : options.withServerLimit(Duration.ofSeconds(serverLimit));
        } catch (IllegalArgumentException e) {
            throw new UsageException("--server-limit takes between 1 second and a year, not " + serverLimit);
        }
        for (String host : hosts) {
            try {
                options = options.withAllowedHost(host);
            } catch (IllegalArgumentException e) {
                throw new UsageException("--allow-host: " + e.getMessage());
            }
        }
        for (Path file : trusted) {
            try {
                options = options.withTrust(file);
            } catch (IllegalArgumentException e) {
                throw new UsageException("--trust: " + e.getMessage());
            }
        }
        return options;
    }
}
