package dev.cutaway.internal.simulator.wiring;

import static java.util.stream.Collectors.joining;

import dev.cutaway.formats.FormatException;
import dev.cutaway.formats.Scenario;
import dev.cutaway.internal.web.url.Hosts;
import dev.cutaway.internal.web.url.Url;
import java.util.List;

/**
 * Decides whether a scenario may reach the servers that it names. A file can come from anybody, and its pages can post
 * what they read in its folder, so a server that is not on this machine needs the word of whoever plays it.
 */
public final class ServerPermission {
    private ServerPermission() {}

    /** @throws FormatException if the scenario's text names a server that is neither on loopback nor allowed */
    public static void require(Scenario scenario, boolean allowNetwork, List<String> allowedHosts) {
        List<String> refused = scenario.serversNamedInText().stream()
                .map(server -> Url.of(server).host())
                .filter(host -> !allowNetwork && !Hosts.isLoopback(host) && !allowedHosts.contains(host))
                .distinct()
                .toList();
        if (!refused.isEmpty()) {
            throw new FormatException(
                    scenario.source(),
                    0,
                    ("`hosts` names %s, outside this machine, and the scenario's pages could send it whatever they can"
                                    + " read. If you trust it, pass %s; in Java, call RunOptions.withAllowedHost or"
                                    + " TestBrowser.allowHost")
                            .formatted(
                                    String.join(" and ", refused),
                                    refused.stream()
                                            .map(host -> "--allow-host " + host)
                                            .collect(joining(" "))));
        }
    }
}
