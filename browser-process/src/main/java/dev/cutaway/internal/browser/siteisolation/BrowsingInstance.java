package dev.cutaway.internal.browser.siteisolation;

import dev.cutaway.internal.browser.process.ProcessLock;
import dev.cutaway.internal.protocol.storage.UserContext;
import dev.cutaway.internal.web.policy.OriginAgentCluster;
import dev.cutaway.internal.web.url.Origin;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** Frames that can reach each other by script: HTML's browsing context group. */
public final class BrowsingInstance {
    private final int id;
    private final UserContext userContext;
    private final Map<ProcessLock, SiteInstance> instances = new LinkedHashMap<>();
    private final Map<Origin, OriginAgentCluster> keying = new HashMap<>();

    BrowsingInstance(int id, UserContext userContext) {
        this.id = id;
        this.userContext = userContext;
    }

    public UserContext userContext() {
        return userContext;
    }

    Optional<SiteInstance> instanceFor(ProcessLock site) {
        return Optional.ofNullable(instances.get(site));
    }

    void register(ProcessLock site, SiteInstance instance) {
        instances.put(site, instance);
    }

    /** An origin's first answer holds throughout the group, so that its documents can always meet. */
    public OriginAgentCluster keyingOf(Origin origin, OriginAgentCluster requested) {
        return keying.getOrDefault(origin, requested);
    }

    public void rememberKeying(Origin origin, OriginAgentCluster requested) {
        keying.putIfAbsent(origin, requested);
    }

    @Override
    public String toString() {
        return "BI" + id;
    }
}
