package dev.cutaway.internal.network.checks;

import dev.cutaway.internal.protocol.findings.BlockedResource;
import dev.cutaway.internal.protocol.network.NetError;

/** Why a resource is blocked. A page tried something that failed, so each is a finding. */
public interface Refusal extends BlockedResource {
    NetError error();
}
