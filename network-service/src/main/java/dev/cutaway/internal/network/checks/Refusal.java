package dev.cutaway.internal.network.checks;

import dev.cutaway.internal.protocol.network.NetError;
import dev.cutaway.internal.trace.Finding;
import dev.cutaway.internal.web.url.Url;

/** Why a resource is blocked. A page tried something that failed, so each is a finding. */
public interface Refusal extends Finding {
    Url url();

    NetError error();

    @Override
    default String kind() {
        return "blocked";
    }

    @Override
    default Level level() {
        return Level.PROBLEM;
    }

    @Override
    default String symptom() {
        return url() + " does not load";
    }
}
