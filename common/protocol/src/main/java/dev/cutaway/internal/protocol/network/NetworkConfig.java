package dev.cutaway.internal.protocol.network;

import java.util.List;

/**
 * What lies beneath the network service. A host that is in none of these does not resolve.
 *
 * @param web the scripted web
 * @param hosts names that a real server or a folder answers for
 * @param allowNetwork whether any other host may be reached too
 * @param trusted certificates, in PEM form, that vouch for real servers besides the JDK's
 */
public record NetworkConfig(
        List<ScriptedResponse> web,
        List<HostMapping> hosts,
        List<HeaderOverride> overrides,
        boolean allowNetwork,
        List<String> trusted) {
    public static NetworkConfig scripted(List<ScriptedResponse> web) {
        return new NetworkConfig(web, List.of(), List.of(), false, List.of());
    }

    @Override
    public String toString() {
        return "%d scripted URLs, %d mapped hosts".formatted(web.size(), hosts.size());
    }
}
